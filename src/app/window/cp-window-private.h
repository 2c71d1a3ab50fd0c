/* Shared by the window's files, each of which has one of its jobs. */
#pragma once

#include "app/cp-editor.h"
#include "app/cp-verdict.h"
#include "app/document/backup.h"
#include "app/window/cp-window.h"
#include "app/window/export-job.h"
#include "app/window/idle-inhibitor.h"
#include "app/worker.h"

/* What to do once unsaved changes have been dealt with. */
typedef void (*Errand)(CpWindow *self, GVariant *argument);

struct _CpWindow {
    AdwApplicationWindow parent_instance;
    CpSession *session;
    CpDocument *document; /* the session's */

    int laid_out_width;
    bool wants_shares;
    guint layout_source;
    GtkCssProvider *text_size;

    IdleInhibitor *inhibitor;
    bool had_problem; /* the panes, before presenting */
    bool had_lens;
    bool has_just_revealed; /* the optimum, by the last step */

    bool awaits_lesson;
    guint lesson_source;

    Backup *backup;
    guint backup_source;
    bool backup_has_failed;
    GPtrArray *left_behind; /* of Backup, while they are on offer */

    GFile *watched;
    GFileMonitor *monitor;
    Worker *checker; /* while a file is watched */
    guint watch_source;
    bool asks_about_disk;

    GtkFileChooserNative *chooser;
    Errand errand;
    GVariant *errand_argument;
    ExportJob *export; /* waiting for its file to be chosen */
    Worker *exporter;  /* does all of an export that can be cancelled */
    Worker *committer; /* and then puts the file in place */

    GtkWidget *header;
    AdwWindowTitle *title;
    GtkMenuButton *recent;
    GtkWidget *stage_bar;
    GtkMenuButton *stage_lens;
    GtkLabel *stage_verdict;
    GMenu *lens_menu;
    GtkWidget *offer;
    GtkLabel *offer_words;
    AdwToastOverlay *toasts;
    AdwToast *toast;
    GtkPaned *outer_panes;
    GtkPaned *inner_panes;
    GtkWidget *problem_pane;
    GtkBox *plot_pane;
    GtkBox *lens_pane;
    GtkToggleButton *show_problem;
    GtkToggleButton *show_lens;
    CpEditor *editor;
    CpVerdict *verdict;
    CpPlot *plot;
    GtkWidget *lens_switcher;
    GtkStack *lenses;
    GtkWidget *veil;
    GtkWidget *relaxation;
    GtkStack *controls;
};

CpLens *cp_window_get_lens(CpWindow *self);
CpWindow *cp_window_new_beside(CpWindow *self);
/* Not before the window itself is on screen. */
void cp_window_present_dialog(CpWindow *self, AdwMessageDialog *dialog);

/* cp-window-layout.c */
void cp_window_init_layout(CpWindow *self);
void cp_window_arrange_panes(CpWindow *self);
void cp_window_share_width(CpWindow *self);
void cp_window_note_layout(CpWindow *self, int width);

/* cp-window-present.c, cp-window-lesson.c and cp-window-transfer.c */
void cp_window_init_presenting(CpWindow *self);
void cp_window_init_lessons(CpWindow *self);
void cp_window_init_transfers(CpWindow *self);

/* cp-window-files.c */
void cp_window_init_files(CpWindow *self);
/* Returns whether closing must wait for an answer. */
bool cp_window_confirm_close(CpWindow *self);
/* The format has a %s for the file's name, and one for the cause. */
void cp_window_show_failure(CpWindow *self, const char *heading, GFile *file, const char *format,
                            const GError *error);
/* Ends in cp_window_export_to(). */
void cp_window_choose_export(CpWindow *self, const char *suggestion);

/* cp-window-toast.c */
/* With 0 seconds, it stays. With an action, it has a Cancel button. */
void cp_window_show_toast(CpWindow *self, const char *message, guint seconds,
                          const char *cancel_action);
void cp_window_end_toast(CpWindow *self);

/* cp-window-backup.c */
void cp_window_init_backups(CpWindow *self);
void cp_window_end_backups(CpWindow *self);

/* cp-window-watch.c */
void cp_window_init_watch(CpWindow *self);
void cp_window_end_watch(CpWindow *self);
/* Before a save: reads the document's file, and reloads it if the text has no changes to lose. */
void cp_window_check_disk_now(CpWindow *self);
void cp_window_reload(CpWindow *self);
/* A dialog about a conflict, yet to be filled and presented. There is one at a time. */
AdwMessageDialog *cp_window_new_disk_question(CpWindow *self);

/* cp-window-export.c */
void cp_window_init_exports(CpWindow *self);
/* Carries out the waiting export, or with NULL, forgets it. */
void cp_window_export_to(CpWindow *self, GFile *file);
