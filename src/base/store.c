/* GIO's g_file_replace() would not do, even where it could be linked: for a file with hard links or
 * another owner, it empties the file before it knows that there is room for the new contents. */
#include "base/store.h"

#include "base/attributes.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40
};

struct Replacement {
    char *path;      /* free of symbolic links */
    char *temporary; /* NULL while there is no such file */
    GBytes *contents;
    bool can_rename; /* with no loss of attributes or hard links */
};

bool store_fail(GError **error, int code)
{
    g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(code), g_strerror(code));
    return false;
}

/* Only the file system knows where ".." leads, so a path is never shortened as text. */
char *store_follow_links(const char *path, GError **error)
{
    g_autofree char *target = g_strdup(path);
    for (int k = 0; k <= MOST_LINKS; k++) {
        g_autofree char *name = g_path_get_basename(target);
        g_autofree char *given_folder = g_path_get_dirname(target);
        g_autofree char *folder = realpath(given_folder, NULL);
        if (!folder) {
            store_fail(error, errno);
            return NULL;
        }
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            return g_build_filename(folder, name, NULL);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    store_fail(error, ELOOP);
    return NULL;
}

/* Here and below, a function with no GError leaves the cause of its failure in errno. */
static bool write_range(int file, GBytes *contents, size_t start, size_t end)
{
    const char *data = g_bytes_get_data(contents, NULL);
    while (start < end) {
        const ssize_t count = pwrite(file, data + start, end - start, (off_t)start);
        if (count < 0 && errno != EINTR)
            return false;
        start += (size_t)MAX(count, 0);
    }
    return true;
}

/* A file server may report a full disk only now. EINVAL means that there is nothing to wait for. */
static bool flush(int file)
{
    return fsync(file) == 0 || errno == EINVAL;
}

static bool close_after(int file, bool is_written)
{
    const int cause = errno;
    const bool is_closed = close(file) == 0 || errno == EINTR;
    if (!is_written)
        errno = cause;
    return is_written && is_closed;
}

static bool may_replace(const char *path, const struct stat *old)
{
    errno = S_ISDIR(old->st_mode) ? EISDIR : EINVAL;
    return S_ISREG(old->st_mode) && g_access(path, W_OK) == 0;
}

/* Its name is short, since the file's own may be as long as a name can be. If there is an old file,
 * the new one is private until it has the old one's permissions. */
static bool write_temporary(Replacement *replacement, const struct stat *old)
{
    g_autofree char *folder = g_path_get_dirname(replacement->path);
    g_autofree char *path = g_build_filename(folder, ".cornerpoint-XXXXXX", NULL);
    const int file = g_mkstemp_full(path, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (file < 0)
        return false;
    replacement->temporary = g_steal_pointer(&path);
    if (!write_range(file, replacement->contents, 0, g_bytes_get_size(replacement->contents)))
        return close_after(file, false);
    replacement->can_rename =
        !old || (attributes_copy(file, replacement->path) && old->st_nlink == 1);
    return close_after(file, flush(file));
}

Replacement *replacement_new(const char *path, GBytes *contents, GError **error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists ? !may_replace(path, &old) : errno != ENOENT) {
        store_fail(error, errno);
        return NULL;
    }
    g_autoptr(Replacement) replacement = g_new0(Replacement, 1);
    replacement->contents = g_bytes_ref(contents);
    replacement->path = store_follow_links(path, error);
    if (!replacement->path ||
        !(write_temporary(replacement, exists ? &old : NULL) || store_fail(error, errno)))
        return NULL;
    return g_steal_pointer(&replacement);
}

/* The new name is safe from a power cut once its folder is. Not every folder can be flushed. */
static bool rename_over(Replacement *replacement)
{
    if (g_rename(replacement->temporary, replacement->path) != 0)
        return false;
    g_clear_pointer(&replacement->temporary, g_free);
    g_autofree char *path = g_path_get_dirname(replacement->path);
    const int folder = g_open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
    if (folder >= 0)
        (void)close_after(folder, flush(folder));
    return true;
}

/* Writes what lies past the file's old end, or else leaves the file as it was. */
static bool extend(int file, GBytes *contents, size_t old_size)
{
    if (write_range(file, contents, old_size, g_bytes_get_size(contents)) && flush(file))
        return true;
    const int cause = errno;
    if (ftruncate(file, (off_t)old_size) == 0)
        errno = cause;
    return false;
}

/* All the room is claimed before an old byte is touched. Should writing fail even so, as it can
 * where blocks are copied on write, whole contents matter more than links and attributes. */
static bool overwrite(Replacement *replacement)
{
    GBytes *contents = replacement->contents;
    const size_t size = g_bytes_get_size(contents);
    struct stat old;
    const int file = g_open(replacement->path, O_WRONLY | O_NOFOLLOW | O_CLOEXEC, 0);
    if (file < 0)
        return errno == ENOENT && rename_over(replacement);
    if (fstat(file, &old) != 0 || !extend(file, contents, (size_t)old.st_size))
        return close_after(file, false);
    const bool is_written = write_range(file, contents, 0, MIN(size, (size_t)old.st_size)) &&
                            ftruncate(file, (off_t)size) == 0 && flush(file);
    return close_after(file, is_written) || rename_over(replacement);
}

/* A file that is a mount point, as in a container, is too busy to be renamed over. */
bool replacement_commit(Replacement *replacement, GError **error)
{
    g_assert(replacement->temporary);
    const bool is_stored = replacement->can_rename ? rename_over(replacement) ||
                                                         (errno == EBUSY && overwrite(replacement))
                                                   : overwrite(replacement);
    return is_stored || store_fail(error, errno);
}

void replacement_free(Replacement *replacement)
{
    if (replacement->temporary)
        (void)g_unlink(replacement->temporary);
    g_free(replacement->temporary);
    g_free(replacement->path);
    g_bytes_unref(replacement->contents);
    g_free(replacement);
}

bool store_contents(const char *path, const void *data, size_t size, GError **error)
{
    g_autoptr(GBytes) contents = g_bytes_new_static(data, size);
    g_autoptr(Replacement) replacement = replacement_new(path, contents, error);
    return replacement && replacement_commit(replacement, error);
}

bool store_quickly(const char *path, const void *data, size_t size, GError **error)
{
    g_autoptr(GBytes) contents = g_bytes_new_static(data, size);
    g_autofree char *temporary = g_strconcat(path, ".new", NULL);
    const int file = g_open(temporary, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (file >= 0 && close_after(file, write_range(file, contents, 0, size)) &&
        g_rename(temporary, path) == 0)
        return true;
    store_fail(error, errno);
    (void)g_unlink(temporary);
    return false;
}
