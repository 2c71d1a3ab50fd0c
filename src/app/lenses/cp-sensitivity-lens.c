#include "app/lenses/cp-sensitivity-lens.h"

#include "app/cp-table-view.h"
#include "app/lenses/cp-theta-scale.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "formats/lpp-edit.h"
#include "formats/lpp-reader.h"
#include "report/range-words.h"
#include "report/solution-words.h"

#include <glib/gi18n.h>

/* The problem with θ added, solved. */
typedef struct {
    Problem *problem;
    mpq_t theta;
    Study *study;
    Axes axes;
} Preview;

struct _CpSensitivityLens {
    CpLens parent_instance;
    Study *original; /* NULL unless it has ranges */
    Parameter parameter;
    Worker *worker;
    Preview *preview; /* NULL while θ is 0 */

    bool is_typing;  /* θ comes from the entry, which must be left as it is */
    bool is_showing; /* the entry is being set from θ */

    CpThetaScale *scale;
    GtkEditable *entry;
    GtkWidget *apply;
    GtkWidget *what_if;
    GtkLabel *unavailable;
    GtkLabel *change;
    GtkLabel *formula;
    GtkLabel *allowed;
    GtkLabel *outcome;
    GtkLabel *result;
    CpTableView *rows;
    CpTableView *variables;
};

G_DEFINE_FINAL_TYPE(CpSensitivityLens, cp_sensitivity_lens, CP_TYPE_LENS)

static CpSession *session_of(CpSensitivityLens *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

static void preview_free(void *data)
{
    Preview *preview = data;
    g_clear_pointer(&preview->problem, problem_unref);
    g_clear_pointer(&preview->study, study_unref);
    mpq_clear(preview->theta);
    g_free(preview);
}

static void preview_run(void *job, Progress *progress)
{
    Preview *preview = job;
    preview->study = study_new(preview->problem, preview->axes, progress, NULL);
}

static void show_what_if(CpSensitivityLens *self)
{
    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    const Solution *original = self->original->solution;
    const Solution *changed = self->preview ? self->preview->study->solution : original;
    mpq_srcptr theta = self->preview ? self->preview->theta : zero;
    const Range *range = ranges_get(self->original->ranges, self->parameter);
    const bool is_beyond =
        range_is_passed(range, END_LOW, theta) || range_is_passed(range, END_HIGH, theta);

    label_show_text(self->change, words_parameter(set, self->parameter));
    label_show_text(self->formula, words_objective_formula(set, original, self->parameter, zero));
    label_show_text(self->allowed, typeset_printf(set, _("for %s"), words_theta_range(set, range)));
    label_show_text(self->result,
                    words_theta_result(set, changed, self->parameter, theta, is_beyond));
    label_show_text(self->outcome,
                    words_theta_outcome(set, self->original, changed, self->parameter, theta));
    widget_set_css_class(GTK_WIDGET(self->formula), "dim-label", is_beyond);
    if (!self->is_typing) {
        self->is_showing = true;
        gtk_editable_set_text(self->entry, typeset_number(set, theta));
        self->is_showing = false;
    }
    gtk_widget_set_sensitive(self->apply, self->preview != NULL);
    cp_session_redraw(session_of(self));
}

static void preview_deliver(void *owner, void *job)
{
    CpSensitivityLens *self = owner;
    Preview *solved = job;
    if (!solved->study)
        return;
    g_clear_pointer(&self->preview, preview_free);
    self->preview = g_new(Preview, 1);
    *self->preview = (Preview){NULL, RATIONAL_ZERO, g_steal_pointer(&solved->study)};
    mpq_set(self->preview->theta, solved->theta);
    show_what_if(self);
}

static void drop_preview(CpSensitivityLens *self)
{
    worker_cancel(self->worker);
    g_clear_pointer(&self->preview, preview_free);
}

static void on_slid(CpSensitivityLens *self)
{
    mpq_srcptr theta = cp_theta_scale_get_theta(self->scale);
    if (!self->original)
        return;
    if (rational_is_zero(theta)) {
        drop_preview(self);
        show_what_if(self);
        return;
    }
    const Picture *picture = self->original->picture;
    Preview *job = g_new(Preview, 1);
    *job = (Preview){parameter_apply(self->original->problem, self->parameter, theta),
                     RATIONAL_ZERO, NULL, picture ? picture->projection->axes : ANY_AXES};
    mpq_set(job->theta, theta);
    worker_submit(self->worker, job);
}

static void show_parameter(CpSensitivityLens *self)
{
    const Parameter parameter = self->parameter;
    const Theme *theme = cp_session_get_theme(session_of(self));
    const Range *range = ranges_get(self->original->ranges, parameter);
    const bool is_rhs = parameter.kind == PARAMETER_RHS;
    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    cp_theta_scale_set_look(self->scale, theme, words_limit(set, range, END_LOW, NULL),
                            words_limit(set, range, END_HIGH, NULL));
    cp_table_view_choose_row(self->rows, is_rhs ? parameter.index : NONE);
    cp_table_view_choose_row(self->variables, is_rhs ? NONE : parameter.index);
    show_what_if(self);
}

static void choose(CpSensitivityLens *self, Parameter parameter)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    parameter_value(value, self->original->problem, parameter);
    self->parameter = parameter;
    drop_preview(self);
    cp_theta_scale_set_range(self->scale, ranges_get(self->original->ranges, parameter), value);
    show_parameter(self);
}

static bool exists(const Problem *problem, Parameter parameter)
{
    if (parameter.index == NONE || parameter.kind == PARAMETER_COST)
        return parameter.index != NONE && parameter.index < problem_n_variables(problem);
    return parameter.index < problem_n_constraints(problem) &&
           problem_constraint(problem, parameter.index)->kind == CONSTRAINT_ROW;
}

/* The first row with a price makes the best opening. */
static Parameter first_parameter(const Solution *solution)
{
    for (int i = 0; i < problem_n_constraints(solution->problem); i++) {
        const Parameter row = {PARAMETER_RHS, i};
        if (exists(solution->problem, row) && !rational_is_zero(parameter_slope(solution, row)))
            return row;
    }
    return (Parameter){PARAMETER_COST, 0};
}

static const char *why_unavailable(const Study *study)
{
    if (study->solution->status == STATUS_INFEASIBLE)
        return _("Prices and ranges belong to an optimum, and an infeasible problem has none. "
                 "Loosen one of the conflicting rows first.");
    if (study->solution->status == STATUS_UNBOUNDED)
        return _("Prices and ranges belong to an optimum, and an unbounded problem has none. Add a "
                 "row that cuts off the improving ray.");
    return study->problem->sense == SENSE_NONE ? _("Prices and ranges need an objective. Start the "
                                                   "text with “maximize” or “minimize”.")
                                               : NULL;
}

static void cp_sensitivity_lens_update(CpLens *lens, const Study *study)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    const bool is_available = !why_unavailable(study);
    const bool is_new = study != self->original;
    g_clear_pointer(&self->original, study_unref);
    self->original = is_available ? study_ref(study) : NULL;
    label_show_text(self->unavailable, why_unavailable(study));
    gtk_widget_set_visible(self->what_if, is_available);
    gtk_widget_set_sensitive(cp_lens_get_control(lens), is_available);
    if (!is_available) {
        drop_preview(self);
        return;
    }

    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    const unsigned columns =
        REPORT_PRICES | REPORT_RANGES | (study->picture ? REPORT_NARROW : REPORT_VALUES);
    cp_table_view_set_table(self->rows,
                            table_of_rows(set, study->solution, study->ranges, columns));
    cp_table_view_set_table(self->variables,
                            table_of_variables(set, study->solution, study->ranges, columns));
    if (is_new)
        choose(self, exists(study->problem, self->parameter) ? self->parameter
                                                             : first_parameter(study->solution));
    else
        show_parameter(self);
}

static void on_row_activated(CpSensitivityLens *self, int constraint)
{
    choose(self, (Parameter){PARAMETER_RHS, constraint});
}

static void on_variable_activated(CpSensitivityLens *self, int variable)
{
    choose(self, (Parameter){PARAMETER_COST, variable});
}

/* A line stands for its right-hand side, and the arrow for each cost in turn. */
static bool cp_sensitivity_lens_pick(CpLens *lens, Target target)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    const Parameter row = {PARAMETER_RHS, target.index};
    if (self->original && target.kind == TARGET_LINE && exists(self->original->problem, row)) {
        choose(self, row);
    } else if (self->original && target.kind == TARGET_ARROW) {
        const int next = self->parameter.kind == PARAMETER_COST ? self->parameter.index + 1 : 0;
        choose(self,
               (Parameter){PARAMETER_COST, next % problem_n_variables(self->original->problem)});
    }
    return true;
}

static void on_typed(CpSensitivityLens *self)
{
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    const bool is_number =
        self->is_showing || lpp_read_constant(theta, gtk_editable_get_text(self->entry));
    widget_set_css_class(GTK_WIDGET(self->entry), "error", !is_number);
    if (self->is_showing || !is_number)
        return;
    self->is_typing = true;
    cp_theta_scale_set_theta(self->scale, theta);
    self->is_typing = false;
}

static void on_apply(CpSensitivityLens *self)
{
    CpSession *session = session_of(self);
    if (!self->preview || !cp_session_can_edit(session))
        return;
    const char *text = cp_document_get_studied_text(cp_session_get_document(session));
    const Problem *problem = self->original->problem;
    const Problem *changed = self->preview->study->problem;
    const int index = self->parameter.index;
    cp_session_apply_edit(
        session, self->parameter.kind == PARAMETER_RHS
                     ? lpp_edit_constraint(text, problem, index, problem_constraint(changed, index))
                     : lpp_edit_objective(text, problem, changed->costs));
}

static const Study *cp_sensitivity_lens_get_preview(CpLens *lens)
{
    const Preview *preview = CP_SENSITIVITY_LENS(lens)->preview;
    return preview ? preview->study : NULL;
}

static void cp_sensitivity_lens_adjust(CpLens *lens, PlotState *state)
{
    const Study *preview = cp_sensitivity_lens_get_preview(lens);
    if (preview && preview->picture && preview->picture->point)
        box_include(&state->wanted, world_point(preview->picture->point));
}

static void cp_sensitivity_lens_draw(CpLens *lens, Plot *plot)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    if (self->original && self->original->picture)
        layer_range(plot, self->original, self->parameter);
}

static void cp_sensitivity_lens_step(CpLens *lens, int direction)
{
    if (CP_SENSITIVITY_LENS(lens)->original)
        cp_theta_scale_step(CP_SENSITIVITY_LENS(lens)->scale, direction);
}

static void forget_parameter(CpSensitivityLens *self)
{
    self->parameter.index = NONE;
    drop_preview(self);
    g_clear_pointer(&self->original, study_unref);
}

static void cp_sensitivity_lens_attach(CpLens *lens, CpSession *session)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    cp_table_view_attach(self->rows, session);
    cp_table_view_attach(self->variables, session);
    CONNECT(cp_session_get_document(session), "replaced", forget_parameter, self);
}

static void cp_sensitivity_lens_finalize(GObject *object)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(object);
    forget_parameter(self);
    worker_free(self->worker);
    G_OBJECT_CLASS(cp_sensitivity_lens_parent_class)->finalize(object);
}

static void cp_sensitivity_lens_class_init(CpSensitivityLensClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_sensitivity_lens_finalize;
    lens->attach = cp_sensitivity_lens_attach;
    lens->update = cp_sensitivity_lens_update;
    lens->adjust = cp_sensitivity_lens_adjust;
    lens->draw = cp_sensitivity_lens_draw;
    lens->get_preview = cp_sensitivity_lens_get_preview;
    lens->pick = cp_sensitivity_lens_pick;
    lens->step = cp_sensitivity_lens_step;
    g_type_ensure(CP_TYPE_THETA_SCALE);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-sensitivity-lens.ui");
    BIND_CHILD(class, CpSensitivityLens, scale);
    BIND_CHILD(class, CpSensitivityLens, entry);
    BIND_CHILD(class, CpSensitivityLens, apply);
    BIND_CHILD(class, CpSensitivityLens, what_if);
    BIND_CHILD(class, CpSensitivityLens, unavailable);
    BIND_CHILD(class, CpSensitivityLens, change);
    BIND_CHILD(class, CpSensitivityLens, formula);
    BIND_CHILD(class, CpSensitivityLens, allowed);
    BIND_CHILD(class, CpSensitivityLens, outcome);
    BIND_CHILD(class, CpSensitivityLens, result);
    BIND_CHILD(class, CpSensitivityLens, rows);
    BIND_CHILD(class, CpSensitivityLens, variables);
    BIND_CALLBACK(class, on_slid);
    BIND_CALLBACK(class, on_typed);
    BIND_CALLBACK(class, on_apply);
    BIND_CALLBACK(class, on_row_activated);
    BIND_CALLBACK(class, on_variable_activated);
}

static void cp_sensitivity_lens_init(CpSensitivityLens *self)
{
    static const WorkerFunctions functions = {preview_run, preview_deliver, preview_free};
    self->worker = worker_new(&functions, self);
    self->parameter.index = NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
}
