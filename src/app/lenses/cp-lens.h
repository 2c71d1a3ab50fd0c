/* A lens is one way of looking at the problem. It fills the right pane, adds a layer to the plot,
 * and has a main control, which its template sets as the "control" property.
 *
 * A new lens is a subclass and a line in registry.c. */
#pragma once

#include "app/cp-session.h"
#include "language/lesson.h"

#include <adwaita.h>

#define CP_TYPE_LENS (cp_lens_get_type())
G_DECLARE_DERIVABLE_TYPE(CpLens, cp_lens, CP, LENS, AdwBin)

/* Only attach, update and draw are required. All but attach are called only while there is a study,
 * and all but attach, keep and recall only while the lens is the active one. */
struct _CpLensClass {
    AdwBinClass parent_class;
    bool relaxes; /* it leaves out integer variables and unions, as all do that do not unset this */
    bool finds_optimum; /* step by step, so that it is never veiled */
    void (*attach)(CpLens *self, CpSession *session);
    /* The study, or how it is shown, has changed; or the lens has just been chosen. */
    void (*update)(CpLens *self, const Study *study);
    void (*draw)(CpLens *self, Plot *plot);
    /* Changes what the shared layers show. */
    void (*adjust)(CpLens *self, PlotState *state);
    /* A study to plot instead of the document's, or NULL. */
    const Study *(*get_preview)(CpLens *self);
    /* The plot was clicked, at a point in the problem's variables that may be NULL. Returns whether
     * that was all it was to do. */
    bool (*pick)(CpLens *self, Target target, const Vector *point);
    /* A line is being drawn; it is NULL until it is long enough. Returns whether the lens takes it,
     * so that it is not to go into the text. */
    bool (*sketch)(CpLens *self, const Constraint *row);
    /* Page Down or Page Up. Returns false at the end. */
    bool (*step)(CpLens *self, int direction);
    /* Where it has got to, if the verdict is not true of what it shows; otherwise NULL. */
    const char *(*get_caption)(CpLens *self, Typeset *set);
    /* Adds its lines to a lesson, and takes them from one. */
    void (*keep)(CpLens *self, Lesson *lesson);
    void (*recall)(CpLens *self, Lesson *lesson);
};

typedef struct {
    const char *name;
    const char *title; /* to be translated */
    const char *shortcut;
    int share; /* of the window's width that its pane takes, in hundredths */
    GType (*get_type)(void);
} LensEntry;

/* Ends with an entry that has no name. */
extern const LensEntry lens_registry[];

CpLens *cp_lens_new(GType type, CpSession *session);
CpSession *cp_lens_get_session(CpLens *self);
const LensEntry *cp_lens_get_entry(CpLens *self);
bool cp_lens_is_active(CpLens *self);
/* Whether its pane would give away an optimum that is hidden. */
bool cp_lens_is_veiled(CpLens *self);
/* A lens hides its control while it has no use for it. */
GtkWidget *cp_lens_get_control(CpLens *self);

void cp_lens_update(CpLens *self);
void cp_lens_adjust(CpLens *self, PlotState *state);
void cp_lens_draw(CpLens *self, Plot *plot);
const Study *cp_lens_get_shown_study(CpLens *self);
bool cp_lens_pick(CpLens *self, Target target, const Vector *point);
bool cp_lens_sketch(CpLens *self, const Constraint *row);

bool cp_lens_step(CpLens *self, int direction);
char *cp_lens_get_caption(CpLens *self);

void cp_lens_keep(CpLens *self, Lesson *lesson);
void cp_lens_recall(CpLens *self, Lesson *lesson);
