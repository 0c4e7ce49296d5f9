// SPDX-License-Identifier: GPL-2.0
/* Works out the nodes that the overlays should create, and compares them with the kernel's tree. */
#include "doctor.h"

/*
 * Copies the properties and children of the overlay node @from into @to. @enabled says whether
 * @from is in a part of the overlay that is switched on.
 *
 * If @enabled is false, no values or children are copied. @to only gets an empty placeholder for
 * each property of @from that @to lacks. A placeholder means "this property should not be set".
 * first_difference() can then notice if the running kernel's device tree does set the property.
 */
static void merge(struct dtbo_node *to, struct dtbo_node *from, bool enabled)
{
	for_each_property(each, from) {
		struct buffer *value = dtbo_value(to, each->name);

		if (enabled && each->value.data && strcmp(each->name, "phandle"))
			*value = each->value;
	}

	for_each_child(child, from)
		if (enabled)
			merge(dtbo_child(to, child->name), child, true);
}

static bool is_enabled(const struct dtbo_node *content)
{
	return !strcmp(content->name, "__overlay__");
}

/*
 * Returns the path, alias or label of the node that @fragment is applied to, or NULL if that node
 * is inside @overlay itself.
 */
static const char *target_name(struct dtbo_node *overlay, struct dtbo_node *fragment)
{
	const char *place = formatted("/%s:target:0", fragment->name);

	if (dtbo_value(fragment, "target-path")->data)
		return dtbo_value(fragment, "target-path")->data;

	for_each_property(label, dtbo_child(overlay, "__fixups__"))
		if (label->value.data &&
		    memmem(label->value.data, label->value.length, place, strlen(place)))
			return label->name;
	return NULL;
}

/*
 * Finds the node that @fragment changes. Returns the node's path in the kernel's device tree, or
 * NULL if the node does not exist. @name identifies the node. @name is a label, unless @fragment
 * has a "target-path". In that case @name is an alias or a path. A path may omit its final unit
 * address, as in "/soc/i2c" for "/soc/i2c@7e804000".
 */
static const char *live_path(struct dtbo_node *fragment, const char *name)
{
	const char *path = name;

	if (!dtbo_value(fragment, "target-path")->data)
		path = tree_path_of(name);
	else if (*name != '/')
		path = node_property(&(struct node){ "/aliases" }, name).data;

	path = path && *name ? *files_matching(formatted(TREE "%s{,@*}/", path)) : NULL;
	return path ? path + strlen(TREE) : NULL;
}

static struct dtbo_node *node_at(struct dtbo_node *node, const char *path)
{
	for (char *rest = strdup(path), *name; (name = strsep(&rest, "/"));)
		if (*name)
			node = dtbo_child(node, name);
	return node;
}

static void add_nodes(struct dtbo_node *parent, struct dtbo_node *content, const char *place)
{
	for_each_child(child, content) {
		struct dtbo_node *node = dtbo_child(parent, child->name);

		if (node->origin && dtbo_value(child, "display-width-chars")->data)
			unsure("overlay", formatted("%s makes no second panel, but changes %s",
						    place, node->origin));
		merge(node, child, true);
		node->origin = place;
	}
}

const char *expect_overlay(struct dtbo_node *expected, struct dtbo_node *overlay, const char *place)
{
	/*
	 * __fixups__ lists the labels that the overlay uses. The firmware rejects the overlay if
	 * the device tree lacks any of those labels. So check even a label that no longer matters,
	 * such as the default I2C bus's label after the user has chosen another bus with the
	 * parameter "i2c-path".
	 */
	for_each_property(label, dtbo_child(overlay, "__fixups__"))
		if (label->value.data && !tree_path_of(label->name))
			return label->name;

	for_each_child(fragment, overlay) {
		u32 target = cell_at(dtbo_value(fragment, "target"), 0);
		struct dtbo_node *own = dtbo_with_phandle(overlay, target);

		for_each_child(content, fragment)
			if (own)
				merge(own, content, is_enabled(content));
	}

	for_each_child(fragment, overlay) {
		const char *name = target_name(overlay, fragment);

		for_each_child(content, fragment) {
			if (!name || !is_enabled(content))
				continue;
			if (!live_path(fragment, name))
				return name;
			add_nodes(node_at(expected, live_path(fragment, name)), content, place);
		}
	}
	return NULL;
}

/*
 * Formats a property's @value for messages and for comparison. Omits each 32-bit cell whose
 * counterpart in @expected is a phandle, because phandles are assigned at boot.
 */
static const char *format_value(const struct buffer *value, const struct buffer *expected)
{
	char *text = NULL;

	if (!value->length)
		return value->data ? "on" : "none";

	if (strlen(value->data) == value->length - 1 && cell_at(expected, 0) != ANY_PHANDLE) {
		text = formatted("'%s'", value->data);
		for (char *newline; (newline = strchr(text, '\n'));)
			text = formatted("%.*s\\n%s", (int)(newline - text), text, newline + 1);
		return text;
	}

	for (size_t at = 0; at < value->length; at += sizeof(u32))
		if (cell_at(expected, at) != ANY_PHANDLE)
			text = formatted("%s%s%u", text ?: "", text ? " " : "", cell_at(value, at));
	return text ?: "a node";
}

static const char *compare(struct dtbo_node *node, const char *path, const char *origin)
{
	const char *difference = NULL;

	origin = node->origin ?: origin;
	if (origin && !file_exists(formatted(TREE "%s", path)))
		return formatted("%s was not applied: it made no node %s", origin, path);

	for_each_property(each, node) {
		struct buffer live = node_property(&(struct node){ path }, each->name);
		const char *asked = format_value(&each->value, &each->value);
		const char *got = format_value(&live, &each->value);

		/* "name" and "phandle" are added at boot, not taken from the overlay. */
		if (!strcmp(each->name, "name") || !strcmp(each->name, "phandle"))
			continue;
		if (strcmp(asked, got))
			return formatted("%s makes %s %s, but the kernel has %s in %s",
					 origin, each->name, asked, got, path);
	}

	for_each_child(child, node)
		difference = difference ?: compare(child, formatted("%s/%s", path, child->name),
						   origin);
	return difference;
}

const char *first_difference(struct dtbo_node *expected)
{
	return compare(expected, "", NULL);
}

void note_unasked_panels(struct dtbo_node *expected)
{
	for_each_node(node)
		if (strstr(node->path, "/textlcd") && !node_at(expected, node->path)->origin)
			unsure("overlay",
			       formatted("%s is not in config.txt, so a reboot may lose it",
					 node->path));
}
