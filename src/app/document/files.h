/* Reading and saving a file, here or on a server. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* At most one byte more than the size limit. */
GBytes *file_read(GFile *file, GError **error);
bool file_store(GFile *file, GBytes *bytes, GError **error);
