/* Shared by the plot's files: painting, the pointer, the keys, and the menu. */
#pragma once

#include "app/plot/cp-plot.h"
#include "app/widgets/tile-cache.h"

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
    CpLensState *state;
    CpDocument *document; /* this and the next are the state's */
    CpHighlight *highlight;
    Fonts *fonts;
    Scene *painted;     /* in the last frame; NULL if there was no picture */
    const Scene *scene; /* the same, or NULL once the problem has changed */
    TileCache *cache;

    Viewport viewport;

    Hand hand;
    Point pointer;
    Point press;
    double slack; /* in pixels, while a finger is down */
    Target pressed;
    bool press_draws;
    View view_at_press;
    Drag *drag;
    Choices *choices_before; /* the drag, to go back to on Escape */
    View view_at_pinch;
    Point pinch_centre;
    bool keys_have_chosen; /* since the pointer last moved */
    bool has_told_keys;
    char *description;

    Target menu_target;
    GtkWidget *tools;
    GtkToggleButton *pencil;
    GtkPopoverMenu *menu;
    GMenuModel *line_menu;
    GMenuModel *background_menu;
    GMenuModel *turning_menu;
};

void cp_plot_describe(CpPlot *self);

void cp_plot_set_view(CpPlot *self, const View *view);
void cp_plot_turn_to(CpPlot *self, Attitude attitude);
/* Offers the edit to the lens if it is a line or a value, and otherwise makes it. Returns false if
 * neither could be done. */
bool cp_plot_apply(CpPlot *self, const Edit *edit);
/* While a student practises, only what is no part of the text can be. */
bool cp_plot_can_drag(CpPlot *self, Target target);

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
