#include "formats/store.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <unistd.h>

char *store_follow_links(const char *path)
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

bool store_fail(GError **error, int code)
{
    g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(code), g_strerror(code));
    return false;
}

/* GLib's messages name the temporary file, which would only confuse, and end with the cause. */
static bool set_contents(const char *path, const void *data, size_t size,
                         GFileSetContentsFlags flags, int mode, GError **error)
{
    g_autoptr(GError) failure = NULL;
    if (g_file_set_contents_full(path, data, (gssize)size, flags, mode, &failure))
        return true;
    const char *cause = g_strrstr(failure->message, ": ");
    g_set_error_literal(error, failure->domain, failure->code,
                        cause ? cause + 2 : failure->message);
    return false;
}

bool store_quickly(const char *path, const void *data, size_t size, GError **error)
{
    g_autofree char *fresh = g_strconcat(path, ".new", NULL);
    const bool is_stored = set_contents(fresh, data, size, G_FILE_SET_CONTENTS_NONE, 0600, error) &&
                           (g_rename(fresh, path) == 0 || store_fail(error, errno));
    if (!is_stored)
        (void)g_unlink(fresh);
    return is_stored;
}

bool store_contents(const char *given_path, const void *data, size_t size, GError **error)
{
    g_autofree char *path = store_follow_links(given_path);
    g_autofree char *folder = g_path_get_dirname(path);
    GStatBuf status = {.st_mode = 0666};
    const bool exists = g_stat(path, &status) == 0;
    if ((exists && g_access(path, W_OK) != 0) || g_access(folder, W_OK) != 0)
        return store_fail(error, errno);
    if (exists && !S_ISREG(status.st_mode))
        return store_fail(error, S_ISDIR(status.st_mode) ? EISDIR : EINVAL);
    const int mode = (int)(status.st_mode & 0777);
    if (!set_contents(path, data, size,
                      G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, mode, error))
        return false;
    if (exists)
        (void)g_chmod(path, mode);
    return true;
}
