#include "app/document/files.h"

#include "base/store.h"
#include "formats/decode.h"

GBytes *file_read(GFile *file, GError **error)
{
    if (g_file_peek_path(file))
        return decode_read_path(g_file_peek_path(file), error);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);
    g_autofree char *data = stream ? g_malloc(LIMIT_BYTES + 1) : NULL;
    gsize size = 0;
    if (!stream ||
        !g_input_stream_read_all(G_INPUT_STREAM(stream), data, LIMIT_BYTES + 1, &size, NULL, error))
        return NULL;
    return g_bytes_new(data, size);
}

static guint64 time_in(GFileInfo *info, const char *seconds, const char *microseconds)
{
    return g_file_info_get_attribute_uint64(info, seconds) * G_USEC_PER_SEC +
           g_file_info_get_attribute_uint32(info, microseconds);
}

guint64 file_last_change(GFile *file)
{
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);
    if (!info)
        return 0;
    const guint64 written =
        time_in(info, G_FILE_ATTRIBUTE_TIME_MODIFIED, G_FILE_ATTRIBUTE_TIME_MODIFIED_USEC);
    const guint64 moved =
        time_in(info, G_FILE_ATTRIBUTE_TIME_CHANGED, G_FILE_ATTRIBUTE_TIME_CHANGED_USEC);
    return MAX(written, moved);
}

struct PendingSave {
    GFile *file;
    GBytes *contents;
    Replacement *replacement; /* NULL for a file on a server, which GIO replaces */
};

PendingSave *pending_save_new(GFile *file, GBytes *contents, GError **error)
{
    g_autoptr(PendingSave) save = g_new(PendingSave, 1);
    *save = (PendingSave){g_object_ref(file), g_bytes_ref(contents), NULL};
    if (!g_file_is_native(file))
        return g_steal_pointer(&save);
    save->replacement = replacement_new(g_file_peek_path(file), contents, error);
    return save->replacement ? g_steal_pointer(&save) : NULL;
}

bool pending_save_commit(PendingSave *save, GError **error)
{
    if (save->replacement)
        return replacement_commit(save->replacement, error);
    gsize size = 0;
    const char *data = g_bytes_get_data(save->contents, &size);
    return g_file_replace_contents(save->file, data ? data : "", size, NULL, FALSE,
                                   G_FILE_CREATE_NONE, NULL, NULL, error);
}

void pending_save_free(PendingSave *save)
{
    g_clear_pointer(&save->replacement, replacement_free);
    g_bytes_unref(save->contents);
    g_object_unref(save->file);
    g_free(save);
}
