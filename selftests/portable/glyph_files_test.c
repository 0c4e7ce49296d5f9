// SPDX-License-Identifier: GPL-2.0
/* Every glyph file that a release loaded still gives the same dots. See glyph-files/. */
#include <glob.h>

#include "kselftest_harness.h"
#include "glyph-files/samples.h"

#define PLAY	"10181c1e1c181001"

/* The results that debian/changelog names as corrected, and what each is now. */
static const struct correction {
	const char *release;
	const char *sample;
	const char *result;
} corrections[] = {
	/* 1.1.0 mirrored X bitmaps, and took the bytes of a wide one for rows. */
	{ "1.1", "x-bitmap", PLAY },
	{ "1.1", "x-bitmap-of-eight-by-eight", PLAY },
	{ "1.1", "x-bitmap-named-after-its-file", "10181c1e1c181000" },
	{ "1.1", "x-bitmap-named-in-cyrillic", PLAY },
	{ "1.1", "x-bitmap-with-its-size-commented", PLAY },
	{ "1.1", "x-bitmap-too-wide", REFUSED },
	/* 1.1.0 loaded a picture with a slip, without its dark rows. */
	{ "1.1", "picture-with-a-short-row", REFUSED },
	{ "1.1", "picture-with-a-wrong-dot", REFUSED },
	{ "1.1", "picture-with-an-ellipsis", REFUSED },
	{ "1.1", "picture-with-a-row-too-many", REFUSED },
	{ "1.1", "picture-with-a-hash-comment", REFUSED },
	/* 1.1.0 loaded the pins in place of the glyph. */
	{ "1.1", "python-stars-and-pins", PLAY },
	/* Both could overlook one of two glyphs, and load the other in silence. */
	{ "1.1", "esphome-with-two-glyphs", REFUSED },
	{ "1.2", "esphome-with-two-glyphs", REFUSED },
	/* 1.2.0 mirrored arrays that are not X bitmaps. */
	{ "1.2", "c-with-upper-case-size", PLAY },
	{ "1.2", "c-all-in-upper-case", PLAY },
	{ "1.2", "c-in-camel-case", PLAY },
	{ "1.2", "c-without-underscores", PLAY },
	{ "1.2", "c-with-the-size-of-an-8x2", PLAY },
	{ "1.2", "c-under-a-commented-bitmap", PLAY },
	{ "1.2", "c-beside-a-small-bitmap", PLAY },
};

static bool is_used[ARRAY_SIZE(corrections)];

static bool is_corrected(const char *release, const char *sample, const char *result)
{
	for (size_t i = 0; i < ARRAY_SIZE(corrections); i++) {
		const struct correction *correction = &corrections[i];

		if (!strcmp(correction->release, release) && !strcmp(correction->sample, sample) &&
		    !strcmp(correction->result, result)) {
			is_used[i] = true;
			return true;
		}
	}
	return false;
}

/* Reads the sample's line of the record. A file that the release refused may load now. */
static bool loads_as_recorded(const struct sample *sample, const char *release, FILE *record)
{
	char word[64], first[64], result[RESULT_SIZE];
	bool right = true;

	if (fscanf(record, "%63s", word) != 1 || strcmp(word, sample->name))
		errx(EXIT_FAILURE, "the record of %s lacks %s", release, sample->name);

	for (size_t i = 0; i < ARRAY_SIZE(habits); i++) {
		const char *recorded;

		if (fscanf(record, "%63s", i ? word : first) != 1)
			errx(EXIT_FAILURE, "the record of %s is cut short", release);
		recorded = i && strcmp(word, DITTO) ? word : first;

		load(sample->text, &habits[i], result);
		if (!strcmp(recorded, REFUSED) || !strcmp(recorded, result) ||
		    is_corrected(release, sample->name, result))
			continue;

		printf("# %s, %s: %s in %s, and now %s\n", sample->name, habits[i].name, recorded,
		       release, result);
		right = false;
	}
	return right;
}

TEST(stored_files_load_as_in_every_release)
{
	glob_t records;

	ASSERT_EQ(0, glob(GLYPH_FILES "/release-*.txt", 0, NULL, &records));
	for (size_t i = 0; i < records.gl_pathc; i++) {
		FILE *samples = fopen(GLYPH_FILES "/samples.txt", "r");
		FILE *record = fopen(records.gl_pathv[i], "r");
		struct sample sample;
		char release[16];

		ASSERT_TRUE(samples && record);
		ASSERT_EQ(1, fscanf(record, "# What lcdctl %15[0-9.]%*[^\n]", release));
		*strrchr(release, '.') = '\0';

		while (next_sample(samples, &sample))
			EXPECT_TRUE(loads_as_recorded(&sample, release, record));
		EXPECT_EQ(EOF, fscanf(record, "%63s", sample.name))
			TH_LOG("the sample %s has been removed", sample.name);

		fclose(record);
		fclose(samples);
	}

	for (size_t i = 0; i < ARRAY_SIZE(corrections); i++) {
		EXPECT_TRUE(is_used[i])
			TH_LOG("%s is not corrected since %s", corrections[i].sample,
			       corrections[i].release);
	}
}

TEST_HARNESS_MAIN
