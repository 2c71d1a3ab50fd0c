#include "app/lenses/simplex/cp-step-view.h"

#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "lenses/simplex/form-words.h"
#include "lenses/simplex/start-words.h"
#include "lenses/simplex/step-words.h"

#include <glib/gi18n.h>

struct _CpStepView {
    AdwBin parent_instance;
    CpWalker *walker;
    char *feedback;

    GtkLabel *heading;
    GtkLabel *point;
    CpTableView *table;
    GtkLabel *too_large;
    GtkLabel *reason;
    GtkLabel *operations;
    GtkLabel *cycle;
    GtkLabel *start;
    GtkWidget *usual_start;
    GtkWidget *escape;
    GtkWidget *other_optimum;
    CpTableView *rivals;
    GtkLabel *proof_heading;
    GtkLabel *proof_words;
    CpTableView *proof;
    GtkLabel *mapping;
};

G_DEFINE_FINAL_TYPE(CpStepView, cp_step_view, ADW_TYPE_BIN)

static guint activated_signal;

static void show_ending(CpStepView *self, Typeset *set, const SimplexRun *simplex,
                        const Shown *shown)
{
    const Walk *walk = simplex->route.walk;
    const bool is_last = shown->step == walk_length(walk) - 1 && shown->beat != BEAT_DONE;
    const Certificate *proof = is_last ? simplex->proof : NULL;
    const bool is_optimal = proof && proof->status == STATUS_OPTIMAL;
    g_autoptr(Vector) values = is_optimal ? basis_solution(shown->tableau->basis) : NULL;
    label_show_text(self->cycle, is_last ? words_cycle(set, walk) : NULL);
    gtk_widget_set_visible(self->escape, is_last && walk_ending(walk)->move == MOVE_CYCLED);
    gtk_widget_set_visible(self->other_optimum, is_last && walk->has_tie);
    label_show_text(self->mapping, values ? words_mapping(set, walk->form, values) : NULL);
    label_show_text(self->proof_heading, proof ? _("Proof") : NULL);
    label_show_text(self->proof_words, proof ? words_proof_table(set, proof) : NULL);
    cp_table_view_set_table(self->proof, proof ? table_of_proof(set, proof) : NULL);
}

/* In practice, the operations to show are those of the pivot that the student has just made. */
static const char *operations_words(CpStepView *self, Typeset *set, const Walk *walk,
                                    const Shown *shown)
{
    const Notation notation = cp_session_get_notation(cp_walker_get_session(self->walker));
    if (!g_settings_get_boolean(cp_session_get_settings(cp_walker_get_session(self->walker)),
                                "row-operations"))
        return NULL;
    if (shown->told->step.move == MOVE_OPEN && shown->step > 0) {
        g_autoptr(Tableau) before = tableau_new(walk, shown->step - 1);
        return words_row_operations(set, before, notation);
    }
    return shown->beat == BEAT_WHOLE || shown->beat == BEAT_DONE
               ? words_row_operations(set, shown->told, notation)
               : NULL;
}

static void show_step(CpStepView *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), simplex != NULL);
    if (!simplex)
        return;
    const Walk *walk = simplex->route.walk;
    const Shown *shown = cp_walker_get_shown(self->walker);
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    g_autoptr(Vector) point = basis_point(shown->tableau->basis);
    Table *table =
        table_of_step(set, shown->tableau,
                      cp_session_get_notation(cp_walker_get_session(self->walker)), shown->marks);
    label_show_text(self->heading, words_step_title(set, walk, shown->step));
    label_show_text(self->point, typeset_assignment(set, point, 12));
    label_show_text(self->too_large, table ? NULL : words_tableau_too_large());
    cp_table_view_set_table(self->table, table);
    label_show_text(self->reason,
                    typeset_join(set, self->feedback, " ",
                                 words_step_reason(set, walk, shown->told, shown->beat)));
    label_show_text(self->operations, operations_words(self, set, walk, shown));
    show_ending(self, set, simplex, shown);
}

static void on_stepped(CpStepView *self)
{
    show_step(self);
    cp_table_view_reveal_pivot(self->table);
}

static void on_changed(CpStepView *self)
{
    if (cp_session_is_hurried(cp_walker_get_session(self->walker)))
        return;
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    const RunRequest *request = cp_walker_get_request(self->walker);
    if (!request->choices) {
        g_clear_pointer(&self->feedback, g_free);
        widget_set_css_class(GTK_WIDGET(self->reason), "mistake", false);
    }
    show_step(self);
    if (!simplex || cp_walker_is_busy(self->walker))
        return;
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    const bool has_start = simplex->start && request->start;
    label_show_text(self->start, has_start ? words_start(set, simplex->route.walk->form,
                                                         request->start, simplex->start)
                                           : NULL);
    widget_set_css_class(GTK_WIDGET(self->start), "error", has_start && !simplex->uses_start);
    gtk_widget_set_visible(self->usual_start, has_start);
    cp_table_view_set_table(self->rivals,
                            simplex->by_rule[0].walk ? table_of_rules(simplex) : NULL);
    cp_table_view_choose_row(self->rivals, (int)request->walk.rule);
}

void cp_step_view_say(CpStepView *self, const char *feedback, bool is_mistake)
{
    g_free(self->feedback);
    self->feedback = g_strdup(feedback);
    widget_set_css_class(GTK_WIDGET(self->reason), "mistake", is_mistake);
    show_step(self);
}

static void on_usual_start(CpStepView *self)
{
    cp_walker_start_from(self->walker, NULL);
}

static void on_escape(CpStepView *self)
{
    cp_walker_get_request(self->walker)->walk.escapes_cycles = true;
    cp_walker_refresh(self->walker);
}

static void on_other_optimum(CpStepView *self)
{
    cp_walker_get_request(self->walker)->walk.visits_tie = true;
    cp_walker_refresh(self->walker);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.step", "i", 1);
}

static void on_cell_activated(CpStepView *self, int row, int column)
{
    g_signal_emit(self, activated_signal, 0, row, column);
}

void cp_step_view_attach(CpStepView *self, CpWalker *walker)
{
    self->walker = g_object_ref(walker);
    cp_table_view_attach(self->table, cp_walker_get_session(walker));
    cp_table_view_attach(self->rivals, cp_walker_get_session(walker));
    cp_table_view_attach(self->proof, cp_walker_get_session(walker));
    CONNECT(walker, "changed", on_changed, self);
    CONNECT(walker, "stepped", on_stepped, self);
}

static void cp_step_view_finalize(GObject *object)
{
    g_clear_object(&CP_STEP_VIEW(object)->walker);
    g_free(CP_STEP_VIEW(object)->feedback);
    G_OBJECT_CLASS(cp_step_view_parent_class)->finalize(object);
}

static void cp_step_view_class_init(CpStepViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_step_view_finalize;
    activated_signal = g_signal_new("cell-activated", CP_TYPE_STEP_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-step-view.ui");
    BIND_CHILD(class, CpStepView, heading);
    BIND_CHILD(class, CpStepView, point);
    BIND_CHILD(class, CpStepView, table);
    BIND_CHILD(class, CpStepView, too_large);
    BIND_CHILD(class, CpStepView, reason);
    BIND_CHILD(class, CpStepView, operations);
    BIND_CHILD(class, CpStepView, cycle);
    BIND_CHILD(class, CpStepView, start);
    BIND_CHILD(class, CpStepView, usual_start);
    BIND_CHILD(class, CpStepView, escape);
    BIND_CHILD(class, CpStepView, other_optimum);
    BIND_CHILD(class, CpStepView, rivals);
    BIND_CHILD(class, CpStepView, proof_heading);
    BIND_CHILD(class, CpStepView, proof_words);
    BIND_CHILD(class, CpStepView, proof);
    BIND_CHILD(class, CpStepView, mapping);
    BIND_CALLBACK(class, on_usual_start);
    BIND_CALLBACK(class, on_escape);
    BIND_CALLBACK(class, on_other_optimum);
    BIND_CALLBACK(class, on_cell_activated);
}

static void cp_step_view_init(CpStepView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
