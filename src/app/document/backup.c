#include "app/document/backup.h"

#include "app/document/files.h"
#include "base/store.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define TEXT_FILE "text.lpp"
#define ORIGIN_FILE "origin.ini"
#define LOCK_FILE "lock"
#define ORIGIN_GROUP "Origin"

struct Backup {
    char *folder; /* NULL while nothing is written */
    int lock;
    int folder_lock; /* Cornerpoint 0.1.0 locks the folder itself, and heeds no other lock */
};

void unsaved_clear(Unsaved *unsaved)
{
    g_free(unsaved->text);
    g_free(unsaved->name);
    g_free(unsaved->uri);
    g_free(unsaved->base);
}

static char *home_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "cornerpoint", "unsaved", NULL);
}

Backup *backup_new(void)
{
    return g_memdup2(&(Backup){NULL, -1, -1}, sizeof(Backup));
}

static void unlock(int *lock)
{
    if (*lock >= 0)
        g_close(*lock, NULL);
    *lock = -1;
}

static void let_go(Backup *backup)
{
    unlock(&backup->lock);
    unlock(&backup->folder_lock);
    g_clear_pointer(&backup->folder, g_free);
}

void backup_free(Backup *backup)
{
    let_go(backup);
    g_free(backup);
}

/* Returns false only if another holds it. Where there are no locks, or no room for one, every
 * backup counts as left behind. */
static bool take_lock(int *lock, const char *path, int open_flags, int kind)
{
    *lock = g_open(path, open_flags | O_CLOEXEC, 0600);
    return *lock < 0 || flock(*lock, kind | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

/* NFS grants an exclusive lock only on a file that is open for writing, as no folder can be. */
static bool take_folder(Backup *backup, const char *folder)
{
    g_autofree char *lock = g_build_filename(folder, LOCK_FILE, NULL);
    backup->folder = g_strdup(folder);
    return take_lock(&backup->folder_lock, folder, O_RDONLY, LOCK_SH) &&
           take_lock(&backup->lock, lock, O_RDWR | O_CREAT, LOCK_EX);
}

static bool make_folder(Backup *backup, GError **error)
{
    g_autofree char *home = home_folder();
    g_autofree char *folder = g_build_filename(home, "XXXXXX", NULL);
    if (g_mkdir_with_parents(home, 0700) == 0 && g_mkdtemp(folder) && take_folder(backup, folder))
        return true;
    store_fail(error, errno);
    let_go(backup);
    return false;
}

static bool write_part(const Backup *backup, const char *name, const char *text, GError **error)
{
    g_autofree char *path = g_build_filename(backup->folder, name, NULL);
    return store_quickly(path, text, strlen(text), error);
}

bool backup_write(Backup *backup, const Unsaved *unsaved, GError **error)
{
    g_autoptr(GKeyFile) origin = g_key_file_new();
    g_key_file_set_string(origin, ORIGIN_GROUP, "name", unsaved->name);
    if (unsaved->uri)
        g_key_file_set_string(origin, ORIGIN_GROUP, "uri", unsaved->uri);
    if (unsaved->base)
        g_key_file_set_string(origin, ORIGIN_GROUP, "base", unsaved->base);
    g_autofree char *origin_text = g_key_file_to_data(origin, NULL, NULL);
    if (backup->folder && !g_file_test(backup->folder, G_FILE_TEST_IS_DIR))
        let_go(backup);
    return (backup->folder || make_folder(backup, error)) &&
           write_part(backup, TEXT_FILE, unsaved->text, error) &&
           write_part(backup, ORIGIN_FILE, origin_text, error);
}

bool backup_read(const Backup *backup, Unsaved *unsaved)
{
    g_autofree char *text_path = g_build_filename(backup->folder, TEXT_FILE, NULL);
    g_autofree char *origin_path = g_build_filename(backup->folder, ORIGIN_FILE, NULL);
    g_autofree char *text = NULL;
    gsize length = 0;
    if (!g_file_get_contents(text_path, &text, &length, NULL))
        return false;
    g_autoptr(GKeyFile) origin = g_key_file_new();
    g_key_file_load_from_file(origin, origin_path, G_KEY_FILE_NONE, NULL);
    *unsaved = (Unsaved){g_utf8_make_valid(text, (gssize)length),
                         g_key_file_get_string(origin, ORIGIN_GROUP, "name", NULL),
                         g_key_file_get_string(origin, ORIGIN_GROUP, "uri", NULL),
                         g_key_file_get_string(origin, ORIGIN_GROUP, "base", NULL)};
    return true;
}

bool backup_is_older_than(const Backup *backup, GFile *file)
{
    g_autoptr(GFile) text = g_file_new_build_filename(backup->folder, TEXT_FILE, NULL);
    const guint64 changed = file_last_change(file);
    return changed == 0 || changed >= file_last_change(text);
}

static void erase_part(const Backup *backup, const char *name)
{
    g_autofree char *path = g_build_filename(backup->folder, name, NULL);
    (void)g_unlink(path);
}

/* Without its text a backup is offered to nobody, so the lock can go next. It must, since NFS keeps
 * a file that is open, and with it the folder. */
void backup_erase(Backup *backup)
{
    if (!backup->folder)
        return;
    erase_part(backup, TEXT_FILE);
    unlock(&backup->lock);
    g_autoptr(GDir) parts = g_dir_open(backup->folder, 0, NULL);
    for (const char *name = NULL; parts && (name = g_dir_read_name(parts));)
        erase_part(backup, name);
    (void)g_rmdir(backup->folder);
    let_go(backup);
}

GPtrArray *backups_left_behind(void)
{
    GPtrArray *backups = g_ptr_array_new_with_free_func((GDestroyNotify)backup_free);
    g_autofree char *home = home_folder();
    g_autoptr(GDir) folders = g_dir_open(home, 0, NULL);
    for (const char *name = NULL; folders && (name = g_dir_read_name(folders));) {
        g_autofree char *folder = g_build_filename(home, name, NULL);
        g_autofree char *text = g_build_filename(folder, TEXT_FILE, NULL);
        Backup *backup = backup_new();
        /* Its owner may erase it between the first look and the lock. */
        if (g_file_test(text, G_FILE_TEST_IS_REGULAR) && take_folder(backup, folder) &&
            g_file_test(text, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(backups, backup);
        else
            backup_free(backup);
    }
    return backups;
}
