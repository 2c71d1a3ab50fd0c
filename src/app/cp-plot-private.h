/* Shared by the plot's three files: painting, the pointer, and the menu. */
#pragma once

#include "app/cp-plot.h"
#include "tools/drag.h"

typedef enum {
    HAND_IDLE,
    HAND_PRESSED, /* and not yet moved far enough to be more than a click */
    HAND_PANNING,
    HAND_TURNING,
    HAND_DRAGGING,
    HAND_SPENT, /* still pressed, after Escape or a refusal */
} Hand;

struct _CpPlot {
    GtkWidget parent_instance;
    CpSession *session;
    CpLens *lens;
    Fonts *fonts;
    Scene *scene;

    View view;
    Box frame;     /* the part of the plane that the view was fitted to */
    Problem *seen; /* the last that could have called for a new view */
    Axes axes;
    Attitude attitude; /* of a solid, which outlasts its view */
    bool follows_text;
    bool needs_fit;

    Hand hand;
    Point pointer;
    Point press;
    Target pressed;
    bool press_draws;
    View view_at_press;
    Drag *drag;
    Vector *iso_before; /* the iso-line's level, to go back to on Escape; NULL if it had none */
    double pinch_scale;

    Target menu_target;
    GtkWidget *tools;
    GtkToggleButton *pencil;
    GtkPopoverMenu *menu;
    GMenuModel *line_menu;
    GMenuModel *background_menu;
    GMenuModel *solid_menu;
};

/* After a drag. Unlike the plane, a solid has no axes or grid beyond its frame. */
void cp_plot_reframe_solid(CpPlot *self);
void cp_plot_set_view(CpPlot *self, const View *view);
void cp_plot_turn_to(CpPlot *self, Attitude attitude);
void cp_plot_class_init_input(CpPlotClass *class);
void cp_plot_class_init_menu(CpPlotClass *class);
/* Takes Escape from anywhere in the window, while something is held. */
void cp_plot_watch_keys(CpPlot *self, GtkWidget *window);
