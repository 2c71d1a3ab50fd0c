#include "formats/store.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <unistd.h>

static char *follow_links(const char *path)
{
    const int most_links = 40;
    char *target = g_strdup(path);
    for (int k = 0; k < most_links; k++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_canonicalize_filename(link, folder);
    }
    return target;
}

/* GLib's own messages name the temporary file, which would only confuse. */
static bool fail(GError **error, int code)
{
    g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(code), g_strerror(code));
    return false;
}

bool store_contents(const char *given_path, const void *data, size_t size, GError **error)
{
    g_autofree char *path = follow_links(given_path);
    g_autofree char *folder = g_path_get_dirname(path);
    GStatBuf status = {.st_mode = 0666};
    const bool exists = g_stat(path, &status) == 0;
    if ((exists && g_access(path, W_OK) != 0) || g_access(folder, W_OK) != 0)
        return fail(error, errno);
    if (exists && !S_ISREG(status.st_mode))
        return fail(error, S_ISDIR(status.st_mode) ? EISDIR : EINVAL);
    const int mode = (int)(status.st_mode & 0777);
    if (!g_file_set_contents_full(path, data, (gssize)size,
                                  G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                  mode, error))
        return false;
    if (exists)
        (void)g_chmod(path, mode);
    return true;
}
