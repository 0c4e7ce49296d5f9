// SPDX-License-Identifier: GPL-2.0
/* Debian's LCDd with our module, set up as in the manual, and clients on the loopback. */
#include "../lcdctl/blocks.h"

#include <arpa/inet.h>
#include <time.h>

#define LCDD		"LCDd -f -s 0 -r 3 -i 0 -c /tmp/LCDd.conf"
#define CLIENT		"lcdproc -s 127.0.0.1 "
#define LCDD_PORT	13666

/* LCDd has heard its clients, and its frame is on the glass. */
#define FRAME_MS	250

#define EXPECT_BECOMES(lcd, text)	EXPECT_TRUE(becomes(lcd, text))

static void configure(const char *device)
{
	if (shell("sed -n '/.server.$/,/Device=/p' /usr/share/doc/textlcd/lcdproc.md |"
		  "sed \"s|/usr/.*|$(echo /usr/lib/*/lcdproc)/|; s|/dev/lcd0|%s|\" >/tmp/LCDd.conf;"
		  "ip link set lo up", device)->status)
		die("cannot write LCDd.conf");
}

static int connect_to_lcdd(void)
{
	struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(LCDD_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	int fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);

	for (int waited = 0; connect(fd, (void *)&address, sizeof(address)); waited += POLL_MS) {
		if (waited > PATIENCE_MS)
			die("LCDd does not listen: %s", get_file(JOB_OUTPUT));
		sleep_ms(POLL_MS);
	}
	return fd;
}

static bool becomes(const struct lcd *lcd, const char *text)
{
	for (int waited = 0; waited < PATIENCE_MS && !strstr(seen(lcd), text); waited += 100)
		sleep_ms(100);
	return contains(seen(lcd), text);
}

/* Starts LCDd on @panel, and returns the socket of a client that has greeted it. */
static int start_lcdd(struct lcd *lcd, const char *panel, struct job *server)
{
	int client;

	/* The device is still root's, as it is before udev has seen it. */
	lcd_setup(lcd, panel);
	configure(lcd->path);

	/* What an earlier program may leave. */
	for (int slot = 0; slot < EMU_GLYPHS; slot++)
		lcd_print(lcd, "\033[LG%d1500150015001500;", slot);
	lcd_print(lcd, "\033[LL\033[Ld");

	*server = job_start(LCDD);
	client = connect_to_lcdd();
	dprintf(client, "hello\n");
	return client;
}

static void stop_lcdd(struct __test_metadata *_metadata, struct lcd *lcd, const struct job *server)
{
	EXPECT_EQ(0, job_finish(server, SIGTERM));
	sleep_ms(FRAME_MS);
	EXPECT_CONTAINS(seen(lcd), "Thanks for using");
	EXPECT_TRUE(lcd_teardown(lcd));
}

/* For the tests whose result depends on the panel's size. */
FIXTURE(sizes) {
	struct lcd lcd;
	struct job server;
	int client;
};

FIXTURE_VARIANT(sizes) {
	const char *panel;
	const char *clock;
};

FIXTURE_VARIANT_ADD(sizes, 16x2_4bit) {
	"16x2_4bit",
	"   ]  =]? =][_] |"
	"   ] [_ ? _]  ] |"
};

FIXTURE_VARIANT_ADD(sizes, 20x4_backpack) {
	"20x4_backpack",
	" ]  ^]  ^][ ] [^][^]|"
	" ]  v]? v][v]?[ ][ ]|"
	" ] [  ?  ]  ]?[ ][ ]|"
	" ] [v   v]  ] [v][v]|"
};

FIXTURE_SETUP(sizes)
{
	self->client = start_lcdd(LCD, variant->panel, &self->server);
}

FIXTURE_TEARDOWN(sizes)
{
	stop_lcdd(_metadata, LCD, &self->server);
}

#define SEND(...) ({				\
	dprintf(self->client, __VA_ARGS__);	\
	sleep_ms(FRAME_MS);			\
})

#define SCREEN			"screen_add s\nscreen_set s -heartbeat off -priority alert\n"
#define WIDGET(id, kind, how)	"widget_add s " id " " kind "\nwidget_set s " id " " how "\n"

TEST_F(sizes, shows_the_screens_of_lcdproc)
{
	const struct timespec nearly_12_34 = { .tv_sec = 12 * 3600 + 33 * 60 + 58 };

	EXPECT_BECOMES(LCD, "Cli");
	EXPECT_OK(CLIENT "M");
	EXPECT_BECOMES(LCD, LCD->rows == 2 ? "|S" : "Totl");
	EXPECT_OK("killall lcdproc; " CLIENT "C");
	EXPECT_BECOMES(LCD, "CPU");

	EXPECT_EQ(0, clock_settime(CLOCK_REALTIME, &nearly_12_34));
	EXPECT_OK("killall lcdproc; " CLIENT "K");
	EXPECT_BECOMES(LCD, variant->clock);
	EXPECT_OK("killall lcdproc");
}

TEST_F(sizes, takes_both_encodings)
{
	SEND(SCREEN WIDGET("a", "string", "1 1 {Grüße 21°C u\u0308}")
	     WIDGET("b", "string", "1 2 {Gr\xfc\xdf" "e \x1b\x85 \xf1}")
	     WIDGET("c", "string", "15 2 {\xb5m, and on}"));
	EXPECT_GLASS(LCD, "Gr\xf5\xe2" "e 21\xdf" "C \xf5",
		     LCD->rows == 2 ? "Gr\xf5\xe2" "e   \xee     \xe4m" :
				      "Gr\xf5\xe2" "e   \xee     \xe4m, an");
}

FIXTURE(lcdd) {
	struct lcd lcd;
	struct job server;
	int client;
};

FIXTURE_SETUP(lcdd)
{
	self->client = start_lcdd(LCD, "16x2_4bit", &self->server);
}

FIXTURE_TEARDOWN(lcdd)
{
	stop_lcdd(_metadata, LCD, &self->server);
}

TEST_F(lcdd, latin1_keeps_its_ends)
{
	SEND(SCREEN WIDGET("a", "string", "1 1 Gru\xdf\xab") WIDGET("b", "string", "9 1 Fu\xdf")
	     WIDGET("c", "string", "13 1 21°") WIDGET("d", "string", "1 2 \xb0" "C"));
	EXPECT_EQ(0xe2, lcd_look(LCD).cells[0][3]);
	EXPECT_EQ(0xe2, lcd_look(LCD).cells[0][10]);
	EXPECT_EQ(0xdf, lcd_look(LCD).cells[1][0]);
}

TEST_F(lcdd, scrolls_utf8_with_no_stumps)
{
	int moves = 0;

	SEND(SCREEN WIDGET("b", "scroller", "1 1 4 1 h 3 aaaüaaaaaaaaü"));
	for (int i = 0; i < 100; i++) {
		struct emu_picture picture = lcd_look(LCD);

		for (int column = 0; column < picture.columns; column++)
			EXPECT_NE(NULL, memchr(" a\xf5", picture.cells[0][column], 3));
		moves += picture.cells[0][0] == 0xf5;
		sleep_ms(100);
	}
	EXPECT_GT(moves, 0);
}

TEST_F(lcdd, draws_bars_icons_and_the_cursor)
{
	static const uint8_t two_columns[] = { 24, 24, 24, 24, 24, 24, 24, 24 };
	static const uint8_t three_rows[] = { 0, 0, 0, 0, 0, 31, 31, 31 };
	static const uint8_t heart[] = { 0, 10, 31, 31, 14, 4, 0, 0 };
	struct emu_picture picture;

	SEND(SCREEN WIDGET("a", "hbar", "2 1 12") WIDGET("b", "vbar", "7 2 11")
	     WIDGET("c", "icon", "9 1 HEART_FILLED") WIDGET("d", "icon", "10 1 ARROW_RIGHT")
	     WIDGET("e", "icon", "11 1 SELECTOR_AT_LEFT") WIDGET("f", "icon", "2147483647 1 STOP")
	     WIDGET("g", "num", "2147483647 8")
	     "screen_set s -cursor under -cursor_x 3 -cursor_y 2\n");
	picture = lcd_look(LCD);
	EXPECT_EQ(0, strncmp(" ##?  ? ??" "> ", seen(LCD), 12));
	EXPECT_DOTS(LCD, 0, 3, two_columns);
	EXPECT_DOTS(LCD, 0, 6, three_rows);
	EXPECT_EQ(FULL_BLOCK, picture.cells[1][6]);
	EXPECT_DOTS(LCD, 0, 8, heart);
	EXPECT_EQ(0x7e, picture.cells[0][9]);
	EXPECT_CURSOR(LCD, 1, 2);
	EXPECT_FALSE(picture.blink);

	SEND("screen_set s -cursor block\n");
	EXPECT_TRUE(lcd_look(LCD).blink);
	SEND("screen_set s -cursor_x 99 -cursor off\n");
	EXPECT_NO_CURSOR(LCD);
}

TEST_F(lcdd, shares_the_panel_and_its_light)
{
	SEND(SCREEN WIDGET("a", "string", "1 1 {Track 1}"));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_REFRESH, 0));
	lcd_mark(LCD);
	SEND("widget_set s a 1 1 {Track 2}\n");
	EXPECT_EQ(1, lcd_picture_changes(LCD));

	SEND("screen_set s -backlight off\n");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_OK("lcdctl backlight on --for 2; lcdctl notify --for 1 Doorbell & sleep 0.5");
	EXPECT_GLASS(LCD, "Doorbell");
	sleep_ms(1000);
	EXPECT_GLASS(LCD, "Track 2");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	sleep_ms(1000);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	SEND("screen_set s -backlight on\n");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_F(lcdd, outlives_the_panel_without_root)
{
	SEND(SCREEN WIDGET("a", "string", "1 1 Before") "screen_set s -backlight off\n");
	lcd_unbind(LCD);
	SEND("widget_set s a 1 1 After\n");
	EXPECT_TRUE(job_prints("no such panel"));

	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_OK("chgrp video $LCD && chmod 660 $LCD");
	sleep_ms(FRAME_MS);
	EXPECT_GLASS(LCD, "After");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_OUTPUT("65534\n", "awk '/^Uid/ { print $3 }' /proc/%d/status", self->server.pid);
}

LCD_FIXTURE_ON(refusal, "16x2_4bit");

TEST_F_TIMEOUT(refusal, is_not_for_a_panel_that_comes_half_a_minute_late, 120)
{
	struct job server;

	configure(LCD->path);
	lcd_unbind(LCD);
	server = job_start(LCDD);
	EXPECT_TRUE(job_prints("waiting for /dev/lcd"));
	sleep_ms(30000);
	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_BECOMES(LCD, "Cli");
	job_finish(&server, SIGTERM);
}

TEST_F_TIMEOUT(refusal, names_the_cause, 120)
{
	configure("/dev/lcd9");
	EXPECT_ERROR(FAILED, "textlcd: /dev/lcd9: no such panel; 'lcdctl doctor' says why", LCDD);
	configure("/dev/null");
	EXPECT_ERROR(FAILED, "textlcd: /dev/null: not a textlcd panel", LCDD);
	configure("lcd0");
	EXPECT_ERROR(FAILED, "Device must be a path such as /dev/lcd0, not 'lcd0'", LCDD);
	EXPECT_GLASS(LCD, "");
}

TEST_HARNESS_MAIN
