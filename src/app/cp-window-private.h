/* Shared by the window's files: its layout, files, drops and pastes, and exports. */
#pragma once

#include "app/cp-editor.h"
#include "app/cp-verdict.h"
#include "app/cp-window.h"
#include "app/export-job.h"

/* What to do once unsaved changes have been dealt with. */
typedef void (*Errand)(CpWindow *self, GVariant *argument);

struct _CpWindow {
    AdwApplicationWindow parent_instance;
    CpSession *session;
    int laid_out_width;
    guint layout_source;

    GtkFileChooserNative *chooser;
    Errand errand;
    GVariant *errand_argument;
    ExportJob *export; /* waiting for its file to be chosen */
    Worker *exporter;

    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    AdwToast *toast;
    GMenu *examples;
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
    GtkStack *lenses;
    GtkWidget *relaxation;
    GtkStack *controls;
};

void cp_window_add_file_actions(CpWindow *self);
/* Returns whether closing must wait for an answer. */
bool cp_window_confirm_close(CpWindow *self);

/* The format has a %s for the file's name, and one for the cause. */
void cp_window_show_failure(CpWindow *self, const char *heading, GFile *file, const char *format,
                            const GError *error);
/* Ends in cp_window_export_to(). */
void cp_window_choose_export(CpWindow *self, const char *suggestion);

void cp_window_accept_transfers(CpWindow *self);

void cp_window_add_export_actions(CpWindow *self);
/* Carries out the waiting export, or with NULL, forgets it. */
void cp_window_export_to(CpWindow *self, GFile *file);
