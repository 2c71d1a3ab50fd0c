/* The Simplex lens's state: which walk is asked for, the simplex that answers, and where in it the
 * reader is. The lens's widgets only read it and change it.
 *
 * Signals:  "changed"  there is a new simplex, or one is on its way;
 *           "stepped"  another tableau, or another beat of it, is to be shown;
 *           "moved"    the position has changed, if only within a step. */
#pragma once

#include "app/cp-session.h"
#include "lenses/simplex/notation.h"
#include "lenses/simplex/run.h"

#define CP_TYPE_WALKER (cp_walker_get_type())
G_DECLARE_FINAL_TYPE(CpWalker, cp_walker, CP, WALKER, GObject)

CpWalker *cp_walker_new(CpSession *session);
CpSession *cp_walker_get_session(CpWalker *self);

/* To be changed in place, and then followed by cp_walker_refresh(). The arrays are the walker's. */
RunRequest *cp_walker_get_request(CpWalker *self);
void cp_walker_refresh(CpWalker *self);
/* Takes the columns, which may be NULL. */
void cp_walker_start_from(CpWalker *self, GArray *columns);
bool cp_walker_is_busy(CpWalker *self);
void cp_walker_cancel(CpWalker *self);

/* The last that was found, or NULL. */
const SimplexRun *cp_walker_get_run(CpWalker *self);
Typeset *cp_walker_new_typeset(CpWalker *self);

/* The position counts frames: one for each step, or three for a pivot that is told in beats. */
int cp_walker_count_frames(CpWalker *self);
int cp_walker_frame_of(CpWalker *self, int step);
double cp_walker_get_position(CpWalker *self);
void cp_walker_set_position(CpWalker *self, double position);
/* The same in steps, which is where the marker is. */
double cp_walker_get_place(CpWalker *self);

/* What is to be shown. After a pivot's last beat, the tableau is that of the next step. */
typedef struct {
    int step;
    Beat beat;
    Tableau *tableau;
    Tableau *told; /* the one that the words are about */
    Marks marks;
} Shown;

const Shown *cp_walker_get_shown(CpWalker *self);
/* Marks something else in the shown tableau, until the next step. */
void cp_walker_mark(CpWalker *self, Marks marks);
