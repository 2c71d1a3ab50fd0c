/* Shared by the plot's files: painting, the view, the pointer, the keys, and the menu. */
#pragma once

#include "app/plot/cp-plot.h"
#include "app/tile-cache.h"
#include "figures/plot/drag.h"

typedef enum {
    HAND_IDLE,
    HAND_PRESSED, /* and not yet moved far enough to be more than a click */
    HAND_PANNING,
    HAND_TURNING,
    HAND_DRAGGING,
    HAND_SPENT, /* still pressed, after Escape or a refusal */
} Hand;

/* By a zoom, a pan or a lesson. It stays in view whatever size the plot has. */
typedef struct {
    Box box;
    bool is_stretched;
    bool is_solid;
} ChosenView;

struct _CpPlot {
    GtkWidget parent_instance;
    CpSession *session;
    CpLens *lens;
    Fonts *fonts;
    Scene *painted;     /* in the last frame; NULL if there was no picture */
    const Scene *scene; /* the same, or NULL once the problem has changed */
    TileCache *cache;

    View view;
    Box frame;     /* the part of the plane that the view was fitted to */
    Problem *seen; /* the last that could have called for a new view */
    Axes axes;
    Attitude attitude; /* of a solid, which outlasts its view */
    bool follows_text;
    ChosenView chosen; /* if it does not */
    bool needs_fit;

    Hand hand;
    Point pointer;
    Point press;
    double slack; /* in pixels, while a finger is down */
    Target pressed;
    bool press_draws;
    View view_at_press;
    Drag *drag;
    Vector *iso_before; /* the iso-line's level, to go back to on Escape; NULL if it had none */
    View view_at_pinch;
    Point pinch_centre;
    bool keys_have_chosen; /* since the pointer last moved */
    bool has_told_keys;
    Target described;

    Target menu_target;
    GtkWidget *tools;
    GtkToggleButton *pencil;
    GtkPopoverMenu *menu;
    GMenuModel *line_menu;
    GMenuModel *background_menu;
    GMenuModel *solid_menu;
};

void cp_plot_describe(CpPlot *self);

/* cp-plot-view.c */
void cp_plot_follow_study(CpPlot *self, const Study *study);
/* Before each painting. The view is framed for the picture, of which a lens may show another
 * region. */
void cp_plot_update_view(CpPlot *self, const Picture *picture, const Region *shown, Box wanted);
/* After a drag. Unlike the plane, a solid has no axes or grid beyond its frame. */
void cp_plot_reframe_solid(CpPlot *self);
void cp_plot_set_view(CpPlot *self, const View *view);
void cp_plot_turn_to(CpPlot *self, Attitude attitude);

/* cp-plot-pointer.c */
void cp_plot_class_init_pointer(CpPlotClass *class);
/* Takes Escape from anywhere in the window, while something is held. */
void cp_plot_watch_keys(CpPlot *self, GtkWidget *window);
/* Offers a click to the lens, and returns whether that took it. */
bool cp_plot_pick(CpPlot *self, Target target, Point pixel);

/* cp-plot-keys.c */
void cp_plot_class_init_keys(CpPlotClass *class);

/* cp-plot-menu.c */
void cp_plot_class_init_menu(CpPlotClass *class);
void cp_plot_show_menu(CpPlot *self, Target target, Point at);
