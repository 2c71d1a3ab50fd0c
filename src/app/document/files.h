/* Reading and saving a file, here or on a server. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* At most one byte more than the size limit. */
GBytes *file_read(GFile *file, GError **error);
/* When it was last written or moved into place, in microseconds since 1970; 0 if that is unknown.
 */
guint64 file_last_change(GFile *file);

/* A save that has done all it can without touching its file. */
typedef struct PendingSave PendingSave;

PendingSave *pending_save_new(GFile *file, GBytes *contents, GError **error);
bool pending_save_commit(PendingSave *save, GError **error);
/* One that was not committed leaves no trace. */
void pending_save_free(PendingSave *save);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PendingSave, pending_save_free)
