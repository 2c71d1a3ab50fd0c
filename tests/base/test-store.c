/* A save changes the contents of the file that was meant, and nothing else. One that fails leaves
 * the file as it was, and says why. */
#include "base/store.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/xattr.h>
#include <unistd.h>

static const char OLD[] = "max x\nx <= 1\n";
static const char NEW[] = "max x\nx <= 200\n";
static const uid_t NOBODY = 65534;
static const char ACCESS_LIST[] = "system.posix_acl_access";

/* A disk with so much room left, in the place of the C library's function. Only growth takes any.
 */
static size_t room = G_MAXSIZE;

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
ssize_t pwrite(int file, const void *data, size_t size, off_t offset)
{
    const size_t inside = MIN(size, (size_t)MAX(lseek(file, 0, SEEK_END) - offset, 0));
    const size_t growth = MIN(size - inside, room);
    room -= growth;
    errno = ENOSPC;
    return inside + growth == 0 ? -1 : syscall(SYS_pwrite64, file, data, inside + growth, offset);
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *text = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &text, &size, NULL));
    g_assert_cmpmem(text, size, expected, strlen(expected));
}

static void store(const char *path, const char *text)
{
    g_autoptr(GError) error = NULL;
    store_contents(path, text, strlen(text), &error);
    g_assert_no_error(error);
}

static struct stat status_of(const char *path)
{
    struct stat status;
    g_assert_no_errno(stat(path, &status));
    return status;
}

/* Limits and the user's identity are changed in a process of the test's own. */
static bool has_run_apart(void)
{
    if (g_test_subprocess())
        return false;
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
    return true;
}

static char *make_old_file(void)
{
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);
    char *path = g_build_filename(folder, "a.lpp", NULL);
    g_assert_true(store_contents(path, OLD, sizeof OLD - 1, NULL));
    return path;
}

static void assert_refused(const char *path, const char *cause)
{
    static const char longer[5000] = "max y";
    g_autoptr(GError) error = NULL;
    g_assert_false(store_contents(path, longer, sizeof longer, &error));
    g_assert_cmpstr(error->message, ==, cause);
    assert_holds(path, OLD);
}

/* The folder can go only if nothing else was left in it. */
static void remove_old_file(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_chmod(folder, 0700), ==, 0);
    g_assert_cmpint(g_unlink(path), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

/* A limit on a file's size stops the write part of the way, as a full disk does. */
static void test_no_room(void)
{
    if (has_run_apart())
        return;
    g_autofree char *path = make_old_file();
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000}), ==, 0);
    assert_refused(path, "File too large");
    g_assert_false(store_quickly(path, (const char[5000]){0}, 5000, NULL));
    assert_refused(path, "File too large");
    remove_old_file(path);
}

static void test_read_only(void)
{
    if (has_run_apart())
        return;
    if (getuid() == 0)
        g_assert_no_errno(setreuid(NOBODY, NOBODY));
    g_autofree char *path = make_old_file();
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_chmod(path, 0444), ==, 0);
    assert_refused(path, "Permission denied");
    g_assert_cmpint(g_chmod(path, 0644), ==, 0);
    g_assert_cmpint(g_chmod(folder, 0555), ==, 0);
    assert_refused(path, "Permission denied");
    remove_old_file(path);
    _exit(EXIT_SUCCESS); /* a leak check could not trace a process that has changed its user */
}

static char *first_folder;

/* Makes an empty folder the current one. */
static void enter_folder(void)
{
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);
    g_assert_no_errno(g_chdir(folder));
}

/* Removes these, and then the current folder, which can go only if nothing else was left in it. */
static void leave_folder(const char *names)
{
    g_autofree char *folder = g_get_current_dir();
    g_auto(GStrv) paths = g_strsplit(names, " ", -1);
    for (char **path = paths; *path; path++)
        g_assert_no_errno(g_remove(*path));
    g_assert_no_errno(g_chdir(first_folder));
    g_assert_no_errno(g_rmdir(folder));
}

static void test_linked_folder(void)
{
    enter_folder();
    g_assert_no_errno(g_mkdir_with_parents("real/a", 0700));
    g_assert_no_errno(symlink("real/a", "course"));
    g_assert_no_errno(symlink("../y.lpp", "real/a/x.lpp"));
    store("real/y.lpp", OLD);
    store("y.lpp", OLD);
    g_autofree char *here = g_get_current_dir();
    g_autofree char *absolute = g_build_filename(here, "course/x.lpp", NULL);
    store(absolute, NEW);
    assert_holds("y.lpp", OLD);
    assert_holds("real/y.lpp", NEW);

    store("course/x.lpp", "by a relative path");
    assert_holds("real/y.lpp", "by a relative path");
    store("course/../y.lpp", NEW);
    assert_holds("real/y.lpp", NEW);
    assert_holds("y.lpp", OLD);
    g_assert_true(g_file_test("real/a/x.lpp", G_FILE_TEST_IS_SYMLINK));
    leave_folder("y.lpp course real/y.lpp real/a/x.lpp real/a real");
}

static void assert_fails(const char *path, GFileError code)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(store_contents(path, NEW, sizeof NEW - 1, &error));
    g_assert_error(error, G_FILE_ERROR, (int)code);
}

static void test_broken_links(void)
{
    enter_folder();
    g_assert_no_errno(symlink("second", "first"));
    g_assert_no_errno(symlink("new.lpp", "second"));
    store("first", NEW);
    assert_holds("new.lpp", NEW);
    g_assert_true(g_file_test("second", G_FILE_TEST_IS_SYMLINK));

    g_assert_no_errno(symlink("missing/../new.lpp", "astray"));
    assert_fails("astray", G_FILE_ERROR_NOENT);
    g_assert_no_errno(symlink("pong", "ping"));
    g_assert_no_errno(symlink("ping", "pong"));
    assert_fails("ping", G_FILE_ERROR_LOOP);
    g_assert_null(store_follow_links("ping", NULL));
    g_assert_true(g_file_test("ping", G_FILE_TEST_IS_SYMLINK));
    assert_fails("missing/", G_FILE_ERROR_NOENT);
    assert_fails("new.lpp/", G_FILE_ERROR_NOTDIR);
    assert_fails(".", G_FILE_ERROR_ISDIR);
    leave_folder("first second new.lpp astray ping pong");
}

static void test_longest_name(void)
{
    g_autofree char *name = g_strnfill(255, 'n');
    enter_folder();
    store(name, OLD);
    store(name, NEW);
    assert_holds(name, NEW);
    leave_folder(name);
}

static void test_hard_links(void)
{
    enter_folder();
    store("a.lpp", OLD);
    g_assert_no_errno(link("a.lpp", "b.lpp"));
    for (const char *const *text = (const char *const[]){NEW, OLD, "", NULL}; *text; text++) {
        store("a.lpp", *text);
        assert_holds("b.lpp", *text);
    }
    leave_folder("a.lpp b.lpp");
}

/* Such a file is written in place, and the disk may fill up at any byte. */
static void test_hard_links_without_room(void)
{
    enter_folder();
    store("a.lpp", OLD);
    g_assert_no_errno(link("a.lpp", "b.lpp"));
    for (size_t left = 0; left < 2 * strlen(NEW) - strlen(OLD); left++) {
        room = left;
        assert_fails("a.lpp", G_FILE_ERROR_NOSPC);
        assert_holds("a.lpp", OLD);
    }
    room = G_MAXSIZE;
    leave_folder("a.lpp b.lpp");
}

static void test_mode(void)
{
    const mode_t mask = umask(027);
    enter_folder();
    store("a.lpp", OLD);
    g_assert_cmpuint(status_of("a.lpp").st_mode & ALLPERMS, ==, 0640);
    g_assert_no_errno(g_chmod("a.lpp", 01666));
    store("a.lpp", NEW);
    g_assert_cmpuint(status_of("a.lpp").st_mode & ALLPERMS, ==, 01666);
    leave_folder("a.lpp");
    umask(mask);
}

/* Root can give a new file away. Anyone else must write into the old one. */
static void test_owner(void)
{
    const uid_t owner = 1234;
    const gid_t group = 5678;
    if (getuid() != 0) {
        g_test_skip("Only root can make another user's file");
        return;
    }
    if (has_run_apart())
        return;
    enter_folder();
    g_assert_no_errno(g_chmod(".", 01777));
    store("a.lpp", OLD);
    g_assert_no_errno(g_chmod("a.lpp", 0666));
    g_assert_no_errno(chown("a.lpp", owner, group));
    store("a.lpp", "by root");
    g_assert_no_errno(seteuid(NOBODY));
    store("a.lpp", NEW);
    g_assert_no_errno(seteuid(0));
    assert_holds("a.lpp", NEW);
    g_assert_cmpuint(status_of("a.lpp").st_uid, ==, owner);
    g_assert_cmpuint(status_of("a.lpp").st_gid, ==, group);
    leave_folder("a.lpp");
    _exit(EXIT_SUCCESS); /* as in test_read_only() */
}

static void assert_attribute_is_kept(const char *name, const void *value, size_t size)
{
    char found[100];
    store("a.lpp", OLD);
    if (setxattr("a.lpp", name, value, size, 0) != 0) {
        g_test_skip("The file system has no such attributes");
        return;
    }
    store("a.lpp", NEW);
    const ssize_t found_size = getxattr("a.lpp", name, found, sizeof found);
    g_assert_cmpint(found_size, >=, 0);
    g_assert_cmpmem(found, (size_t)found_size, value, size);
}

static void test_extended_attributes(void)
{
    enter_folder();
    assert_attribute_is_kept("user.xdg.comment", "week 3", 6);
    leave_folder("a.lpp");
}

static void test_access_list(void)
{
    /* As Linux keeps it: a version, and then each entry's kind, rights and user. */
    static const char list[] = "\x02\0\0\0"
                               "\x01\0\x06\0\xff\xff\xff\xff"  /* the owner */
                               "\x02\0\x06\0\xd2\x04\0\0"      /* user 1234 */
                               "\x04\0\x00\0\xff\xff\xff\xff"  /* the group */
                               "\x10\0\x06\0\xff\xff\xff\xff"  /* the mask */
                               "\x20\0\x00\0\xff\xff\xff\xff"; /* others */
    enter_folder();
    assert_attribute_is_kept(ACCESS_LIST, list, sizeof list - 1);

    /* A file that has none does not get the one that its folder gives to new files. */
    store("b.lpp", OLD);
    (void)setxattr(".", "system.posix_acl_default", list, sizeof list - 1, 0);
    store("b.lpp", NEW);
    g_assert_cmpint(getxattr("b.lpp", ACCESS_LIST, NULL, 0), <, 0);
    leave_folder("a.lpp b.lpp");
}

static void test_not_committed(void)
{
    g_autoptr(GBytes) contents = g_bytes_new_static(NEW, sizeof NEW - 1);
    enter_folder();
    store("a.lpp", OLD);
    replacement_free(replacement_new("a.lpp", contents, NULL));
    replacement_free(replacement_new("b.lpp", contents, NULL));
    assert_holds("a.lpp", OLD);
    leave_folder("a.lpp");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    first_folder = g_get_current_dir();
    g_test_add_func("/store/no-room", test_no_room);
    g_test_add_func("/store/read-only", test_read_only);
    g_test_add_func("/store/owner", test_owner);
    g_test_add_func("/store/linked-folder", test_linked_folder);
    g_test_add_func("/store/broken-links", test_broken_links);
    g_test_add_func("/store/longest-name", test_longest_name);
    g_test_add_func("/store/hard-links", test_hard_links);
    g_test_add_func("/store/hard-links-without-room", test_hard_links_without_room);
    g_test_add_func("/store/mode", test_mode);
    g_test_add_func("/store/extended-attributes", test_extended_attributes);
    g_test_add_func("/store/access-list", test_access_list);
    g_test_add_func("/store/not-committed", test_not_committed);
    return g_test_run();
}
