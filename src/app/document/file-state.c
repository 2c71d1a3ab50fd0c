#include "app/document/file-state.h"

#include "app/document/files.h"
#include "formats/decode.h"

FileState file_state_of_text(const char *text)
{
    return (FileState){g_strdup(text), g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1)};
}

FileState file_state_read(GFile *file)
{
    g_autoptr(GBytes) bytes = file_read(file, NULL);
    if (!bytes)
        return (FileState){.is_gone = !g_file_query_exists(file, NULL)};
    g_autoptr(Diagnostic) mistake = NULL;
    g_autofree char *text = decode_text(bytes, &mistake);
    return text ? file_state_of_text(text)
                : (FileState){.version = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes)};
}

void file_state_clear(FileState *state)
{
    g_free(state->text);
    g_free(state->version);
    *state = (FileState){0};
}
