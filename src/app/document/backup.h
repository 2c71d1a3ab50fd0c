/* A copy of unsaved text, in a folder of its own under ~/.local/state/cornerpoint/unsaved. Its
 * owner holds a lock in the folder, so one that can be locked was left by a program that died. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct {
    char *text;
    char *name;
    char *uri;  /* NULL if the text has no file */
    char *base; /* the file's version that it comes from; NULL if that was not recorded */
} Unsaved;

void unsaved_clear(Unsaved *unsaved);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Unsaved, unsaved_clear)

typedef struct Backup Backup;

/* It takes no room on disk until it is written. */
Backup *backup_new(void);
/* Leaves what is written for the next start. */
void backup_free(Backup *backup);

/* On failure, the last copy stays. */
bool backup_write(Backup *backup, const Unsaved *unsaved, GError **error);
bool backup_read(const Backup *backup, Unsaved *unsaved);
/* Whether the file may have changed since the backup was last written, as far as their times tell.
 */
bool backup_is_older_than(const Backup *backup, GFile *file);
void backup_erase(Backup *backup);

/* Of Backup. Nobody else is offered them while these live. */
GPtrArray *backups_left_behind(void);
