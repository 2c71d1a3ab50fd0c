#include "app/lenses/simplex/cp-practice-bar.h"

#include "app/widgets.h"
#include "lenses/simplex/practice-words.h"

#include <glib/gi18n.h>

struct _CpPracticeBar {
    GtkBox parent_instance;
    CpWalker *walker;
    CpStepView *view;
    int n_hints; /* given about this tableau */

    GtkWidget *calls;
    GtkButton *optimal;
    GtkWidget *hint;
    GtkWidget *take_back;
};

G_DEFINE_FINAL_TYPE(CpPracticeBar, cp_practice_bar, GTK_TYPE_BOX)

static GArray *choices_of(CpPracticeBar *self)
{
    return cp_walker_get_request(self->walker)->choices;
}

/* The tableau that awaits a move, or NULL. */
static const Tableau *open_tableau(CpPracticeBar *self)
{
    if (!choices_of(self) || !cp_walker_get_run(self->walker) || cp_walker_is_busy(self->walker))
        return NULL;
    const Tableau *tableau = cp_walker_get_shown(self->walker)->tableau;
    return tableau->step.move == MOVE_OPEN && !tableau_is_too_large(tableau->basis->form) ? tableau
                                                                                          : NULL;
}

static const Tableau *sound_tableau(CpPracticeBar *self)
{
    const Tableau *tableau = open_tableau(self);
    if (!tableau || tableau_is_sound(tableau))
        return tableau;
    cp_session_tell(cp_walker_get_session(self->walker), _("Take back the last pivot first."));
    return NULL;
}

static void say_last_move(CpPracticeBar *self, const Walk *walk)
{
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    const int last = walk_length(walk) - 1;
    if (walk_ending(walk)->move != MOVE_OPEN) {
        cp_step_view_say(self->view, walk_ending(walk)->is_chosen ? _("Right.") : NULL, false);
    } else if (choices_of(self)->len == 0) {
        cp_step_view_say(self->view,
                         cp_walker_get_run(self->walker)->study->picture
                             ? _("Choose the entry to pivot on, or the next corner in the plot. Or "
                                 "say how it ends.")
                             : _("Choose the entry to pivot on, or say how it ends."),
                         false);
    } else if (!walk_step(walk, last - 1)->is_chosen) {
        cp_step_view_say(self->view, _("Right. The real objective is back: go on from here."),
                         false);
    } else {
        g_autoptr(Tableau) before = tableau_new(walk, last - 1);
        const Step *step = &before->step;
        cp_step_view_say(self->view, words_pivot_verdict(set, before, step->row, step->entering),
                         check_pivot(before, step->row, step->entering).kind >= PIVOT_LOSES);
    }
}

static void on_changed(CpPracticeBar *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    if (!choices_of(self) || !simplex || cp_walker_is_busy(self->walker))
        return;
    const Tableau *tableau = open_tableau(self);
    const Phase phase = walk_ending(simplex->route.walk)->phase;
    self->n_hints = 0;
    gtk_button_set_label(self->optimal, phase == PHASE_ONE || phase == PHASE_DUAL_ONE
                                            ? _("Feasible")
                                            : _("Optimal"));
    gtk_widget_set_sensitive(self->calls, tableau && tableau_is_sound(tableau));
    gtk_widget_set_sensitive(self->hint, tableau && tableau_is_sound(tableau));
    gtk_widget_set_sensitive(self->take_back, choices_of(self)->len > 0);
    say_last_move(self, simplex->route.walk);
}

static void make_move(CpPracticeBar *self, Step move)
{
    g_array_append_val(choices_of(self), move);
    cp_walker_refresh(self->walker);
}

static void try_pivot(CpPracticeBar *self, const Tableau *tableau, int row, int column)
{
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    if (check_pivot(tableau, row, column).kind >= PIVOT_ON_ZERO)
        cp_step_view_say(self->view, words_pivot_verdict(set, tableau, row, column), true);
    else
        make_move(self, (Step){.move = MOVE_PIVOT, .entering = column, .row = row});
}

/* An entry is a whole pivot. A heading is half of one, and waits, with its ratios, for the other.
 */
static void on_cell_activated(CpPracticeBar *self, int row, int column)
{
    const Tableau *tableau = sound_tableau(self);
    if (!tableau)
        return;
    const Marks waiting = cp_walker_get_shown(self->walker)->marks;
    const bool is_dual = phase_is_dual(tableau->step.phase);
    if (row == NONE && is_dual)
        row = waiting.row;
    else if (column == NONE && (!is_dual || waiting.row == NONE))
        column = waiting.column;
    if (row != NONE && column != NONE)
        try_pivot(self, tableau, row, column);
    else
        cp_walker_mark(self->walker,
                       (Marks){row, column, column != NONE && !is_dual, row != NONE && is_dual});
}

void cp_practice_bar_choose_corner(CpPracticeBar *self, const Vector *point)
{
    const Tableau *tableau = sound_tableau(self);
    int row = NONE;
    int column = NONE;
    if (tableau && find_pivot_to(tableau, point, &row, &column))
        try_pivot(self, tableau, row, column);
    else if (tableau)
        cp_step_view_say(self->view,
                         _("No one pivot leads there. A pivot lets go of one tight constraint, and "
                           "moves along the rest."),
                         true);
}

static void call(CpPracticeBar *self, Move ending)
{
    const Tableau *tableau = sound_tableau(self);
    if (!tableau)
        return;
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    const CallVerdict verdict = check_call(tableau, ending);
    if (verdict.kind == CALL_RIGHT)
        make_move(self, verdict.step);
    else
        cp_step_view_say(self->view, words_call_verdict(set, tableau, ending), true);
}

static void on_optimal(CpPracticeBar *self)
{
    call(self, MOVE_OPTIMAL);
}

static void on_unbounded(CpPracticeBar *self)
{
    call(self, MOVE_UNBOUNDED);
}

static void on_infeasible(CpPracticeBar *self)
{
    call(self, MOVE_INFEASIBLE);
}

static void on_hint(CpPracticeBar *self)
{
    const Tableau *tableau = sound_tableau(self);
    if (!tableau)
        return;
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    Marks marks;
    cp_step_view_say(self->view,
                     words_hint(set, tableau, cp_walker_get_request(self->walker)->walk.rule,
                                ++self->n_hints, &marks),
                     false);
    cp_walker_mark(self->walker, marks);
}

static void on_take_back(CpPracticeBar *self)
{
    GArray *choices = choices_of(self);
    if (!choices || choices->len == 0)
        return;
    g_array_set_size(choices, choices->len - 1);
    cp_walker_get_request(self->walker)->walk.visits_tie = false;
    cp_walker_refresh(self->walker);
}

void cp_practice_bar_attach(CpPracticeBar *self, CpWalker *walker)
{
    self->walker = g_object_ref(walker);
    CONNECT(walker, "changed", on_changed, self);
}

void cp_practice_bar_set_view(CpPracticeBar *self, CpStepView *view)
{
    self->view = g_object_ref(view);
    CONNECT(view, "cell-activated", on_cell_activated, self);
}

static void cp_practice_bar_finalize(GObject *object)
{
    g_clear_object(&CP_PRACTICE_BAR(object)->walker);
    g_clear_object(&CP_PRACTICE_BAR(object)->view);
    G_OBJECT_CLASS(cp_practice_bar_parent_class)->finalize(object);
}

static void cp_practice_bar_class_init(CpPracticeBarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_practice_bar_finalize;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-practice-bar.ui");
    BIND_CHILD(class, CpPracticeBar, calls);
    BIND_CHILD(class, CpPracticeBar, optimal);
    BIND_CHILD(class, CpPracticeBar, hint);
    BIND_CHILD(class, CpPracticeBar, take_back);
    BIND_CALLBACK(class, on_optimal);
    BIND_CALLBACK(class, on_unbounded);
    BIND_CALLBACK(class, on_infeasible);
    BIND_CALLBACK(class, on_hint);
    BIND_CALLBACK(class, on_take_back);
}

static void cp_practice_bar_init(CpPracticeBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
