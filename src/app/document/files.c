#include "app/document/files.h"

#include "formats/decode.h"
#include "formats/store.h"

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

/* On a local disk, g_file_replace_contents() would overwrite in place where it cannot make a
 * temporary file. */
bool file_store(GFile *file, GBytes *bytes, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (g_file_is_native(file))
        return store_contents(g_file_peek_path(file), data ? data : "", size, error);
    return g_file_replace_contents(file, data ? data : "", size, NULL, FALSE, G_FILE_CREATE_NONE,
                                   NULL, NULL, error);
}
