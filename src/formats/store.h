/* Saving a file so that it is either wholly replaced or left as it was. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Follows a symbolic link, keeps the file's permissions, and respects a read-only file. */
bool store_contents(const char *given_path, const void *data, size_t size, GError **error);
