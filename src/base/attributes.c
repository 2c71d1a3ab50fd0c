/* Only what differs is set, since a file system that has no owners or modes refuses any change. */
#include "base/attributes.h"

#include <errno.h>
#include <glib.h>
#include <linux/limits.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

/* These vouch for a file's contents, and so do not outlive them. */
static bool is_of_contents(const char *name)
{
    static const char *const names[] = {"security.capability", "security.evm", "security.ima",
                                        NULL};
    return g_strv_contains(names, name);
}

static bool copy_value(int file, const char *original, const char *name)
{
    g_autofree char *wanted = g_malloc(XATTR_SIZE_MAX);
    g_autofree char *present = g_malloc(XATTR_SIZE_MAX);
    const ssize_t size = getxattr(original, name, wanted, XATTR_SIZE_MAX);
    if (size < 0)
        return errno == ENODATA && fremovexattr(file, name) == 0;
    return (fgetxattr(file, name, present, XATTR_SIZE_MAX) == size &&
            memcmp(present, wanted, (size_t)size) == 0) ||
           fsetxattr(file, name, wanted, (size_t)size, 0) == 0;
}

/* The names follow one another, each ended by a zero. A negative length is a failure to list them.
 */
static bool copy_values(int file, const char *original, const char *names, ssize_t length)
{
    bool has_all = length >= 0 || errno == ENOTSUP;
    for (ssize_t at = 0; at < length; at += (ssize_t)strlen(names + at) + 1)
        has_all &= is_of_contents(names + at) || copy_value(file, original, names + at);
    return has_all;
}

/* The file's own come first: it may have inherited from its folder what the original lacks. */
static bool copy_extended(int file, const char *original)
{
    g_autofree char *names = g_malloc(XATTR_LIST_MAX);
    const bool has_no_others =
        copy_values(file, original, names, flistxattr(file, names, XATTR_LIST_MAX));
    return copy_values(file, original, names, listxattr(original, names, XATTR_LIST_MAX)) &&
           has_no_others;
}

/* The mode comes last, since the other changes may alter it. A file that could not be given to the
 * original's group is not opened to its own instead. */
bool attributes_copy(int file, const char *original)
{
    struct stat wanted;
    struct stat present;
    if (stat(original, &wanted) != 0 || fstat(file, &present) != 0 ||
        (present.st_gid != wanted.st_gid && fchown(file, (uid_t)-1, wanted.st_gid) != 0))
        return false;
    const bool has_owner =
        present.st_uid == wanted.st_uid || fchown(file, wanted.st_uid, (gid_t)-1) == 0;
    const bool has_extended = copy_extended(file, original);
    const bool has_mode =
        fstat(file, &present) == 0 &&
        (present.st_mode == wanted.st_mode || fchmod(file, wanted.st_mode & ALLPERMS) == 0);
    return has_owner && has_extended && has_mode;
}
