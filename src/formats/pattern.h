/* Regular expressions over a text, for telling what kind of text it is. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Ignores letter case. The pattern is a literal, and is compiled once on each thread. */
bool pattern_matches(const char *pattern, const char *text);

/* The start of the text, as much as is worth searching, with a blank in place of whatever some
 * format takes for a comment. */
char *pattern_sample(const char *text);
