/* Saving a file so that it is either wholly replaced or left as it was. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Follows a symbolic link, keeps the file's permissions, and respects a read-only file. */
bool store_contents(const char *given_path, const void *data, size_t size, GError **error);
/* For a file of our own. It does not wait for the disk, so it survives a crash but perhaps not a
 * power cut. */
bool store_quickly(const char *path, const void *data, size_t size, GError **error);

char *store_follow_links(const char *path);
/* Sets the error for that errno, and returns false. */
bool store_fail(GError **error, int code);
