/* Saving a file so that it is either wholly replaced or left as it was. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A file's new contents, safe on the disk beside it, and yet to take its place. */
typedef struct Replacement Replacement;

/* Follows symbolic links, and respects a read-only file. The file itself is not touched. */
Replacement *replacement_new(const char *path, GBytes *contents, GError **error);
/* The file keeps its owner, group, mode, extended attributes and hard links. */
bool replacement_commit(Replacement *replacement, GError **error);
/* One that was not committed leaves no trace. */
void replacement_free(Replacement *replacement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Replacement, replacement_free)

/* Makes a replacement and commits it. */
bool store_contents(const char *path, const void *data, size_t size, GError **error);
/* For a file of our own. It does not wait for the disk, so it survives a crash but perhaps not a
 * power cut. */
bool store_quickly(const char *path, const void *data, size_t size, GError **error);

/* The absolute path, free of symbolic links, of the file that writing to this one would reach. That
 * file need not exist, but its folder must. */
char *store_follow_links(const char *path, GError **error);
/* Sets the error for that errno, and returns false. */
bool store_fail(GError **error, int code);
