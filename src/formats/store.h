/* Saving a file so that it is either wholly replaced or left as it was. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Follows a symbolic link, keeps the file's permissions, and respects a read-only file. */
bool store_contents(GFile *file, const void *data, size_t size, GError **error);
