/* Shared by the window's files: its layout, and its commands on files. */
#pragma once

#include "app/cp-editor.h"
#include "app/cp-verdict.h"
#include "app/cp-window.h"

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
