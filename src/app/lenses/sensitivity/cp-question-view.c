#include "app/lenses/sensitivity/cp-question-view.h"

#include "app/lenses/sensitivity/cp-report-view.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "language/fragment.h"
#include "lenses/sensitivity/price-tables.h"
#include "lenses/sensitivity/questions.h"

#include <glib/gi18n.h>

/* As the template lists them: the report, and then each kind of change in its own order. */
enum {
    ASKS_REPORT = 0
};

struct _CpQuestionView {
    AdwBin parent_instance;
    CpInquiry *inquiry;
    Study *study;
    Parameter parameter; /* chosen in the report */
    int row;             /* chosen in the matrix */
    int variable;
    char *typed[N_CHANGE_KINDS]; /* NULL until the user types; then a suggestion stands in */
    bool is_showing;

    GtkDropDown *kind;
    CpReportView *report;
    CpTableView *matrix;
    GtkLabel *prompt;
    GtkEditable *values;
    GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE(CpQuestionView, cp_question_view, ADW_TYPE_BIN)

static bool asks_report(CpQuestionView *self)
{
    return gtk_drop_down_get_selected(self->kind) == ASKS_REPORT;
}

static ChangeKind kind_of(CpQuestionView *self)
{
    return (ChangeKind)(gtk_drop_down_get_selected(self->kind) - 1);
}

static bool is_row(const Problem *problem, int index)
{
    return index != NONE && index < problem_n_constraints(problem) &&
           problem_constraint(problem, index)->kind == CONSTRAINT_ROW;
}

static bool is_variable(const Problem *problem, int index)
{
    return index != NONE && index < problem_n_variables(problem);
}

static void mend_choices(CpQuestionView *self)
{
    const Problem *problem = self->study->problem;
    const Solution *solution = self->study->solution;
    if (!(self->parameter.kind == PARAMETER_RHS ? is_row : is_variable)(problem,
                                                                        self->parameter.index))
        self->parameter = suggest_parameter(solution);
    if (!is_row(problem, self->row))
        self->row = suggest_row(solution);
    if (!is_variable(problem, self->variable))
        self->variable = suggest_variable(solution);
}

static Change *make_change(CpQuestionView *self, GError **error)
{
    const Problem *problem = self->study->problem;
    if (asks_report(self))
        return (self->parameter.kind == PARAMETER_RHS ? change_new_rhs : change_new_cost)(
            problem, sparse_new_unit(self->parameter.index));
    if (self->row == NONE && kind_of(self) != CHANGE_COST && kind_of(self) != CHANGE_NEW_ROW) {
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED, _("This problem has no rows."));
        return NULL;
    }
    if (kind_of(self) == CHANGE_ENTRY)
        return change_new_entry(problem, self->row, self->variable);
    return fragment_read_change(problem, kind_of(self), gtk_editable_get_text(self->values), error);
}

static void ask(CpQuestionView *self, mpq_srcptr theta)
{
    g_autoptr(GError) error = NULL;
    Change *change = make_change(self, &error);
    label_show_text(self->complaint, error ? error->message : NULL);
    cp_inquiry_ask(self->inquiry, change, theta);
}

static void show_entry(CpQuestionView *self, Typeset *set)
{
    const ChangeKind kind = kind_of(self);
    const char *text =
        self->typed[kind] ? self->typed[kind] : suggest_change(set, self->study->solution, kind);
    self->is_showing = true;
    if (!g_str_equal(gtk_editable_get_text(self->values), text))
        gtk_editable_set_text(self->values, text);
    self->is_showing = false;
}

static void show(CpQuestionView *self)
{
    g_autoptr(Typeset) set = cp_session_new_typeset(cp_inquiry_get_session(self->inquiry));
    const bool has_matrix = !asks_report(self) && kind_of(self) == CHANGE_ENTRY;
    const bool has_entry = !asks_report(self) && !has_matrix;
    gtk_widget_set_visible(GTK_WIDGET(self->report), asks_report(self));
    if (asks_report(self))
        cp_report_view_show(self->report, self->study, self->parameter);
    cp_table_view_set_table(self->matrix,
                            has_matrix ? table_of_matrix(set, self->row, self->variable) : NULL);
    label_show_text(self->prompt, asks_report(self) ? NULL : words_prompt(set, kind_of(self)));
    gtk_widget_set_visible(GTK_WIDGET(self->values), has_entry);
    if (has_entry)
        show_entry(self, set);
}

static void show_and_ask(CpQuestionView *self)
{
    if (!self->study || self->study != cp_session_get_study(cp_inquiry_get_session(self->inquiry)))
        return;
    show(self);
    ask(self, NULL);
}

void cp_question_view_update(CpQuestionView *self, const Study *study)
{
    if (study == self->study) {
        show(self);
        cp_inquiry_show_again(self->inquiry);
        return;
    }
    /* A change to the comments leaves θ where it is. */
    const bool is_same = self->study &&
                         problem_agrees_except(self->study->problem, study->problem, NONE) &&
                         sparse_equal(self->study->problem->costs, study->problem->costs);
    g_clear_pointer(&self->study, study_unref);
    self->study = study_ref(study);
    mend_choices(self);
    show(self);
    ask(self, is_same ? cp_inquiry_get_theta(self->inquiry) : NULL);
}

static void on_parameter_chosen(CpQuestionView *self, int kind, int index)
{
    self->parameter = (Parameter){(ParameterKind)kind, index};
    show_and_ask(self);
}

static void on_entry_chosen(CpQuestionView *self, int row, int variable)
{
    self->row = row;
    self->variable = variable == NONE ? self->variable : variable;
    show_and_ask(self);
}

static void on_typed(CpQuestionView *self)
{
    if (self->is_showing)
        return;
    g_free(self->typed[kind_of(self)]);
    self->typed[kind_of(self)] = g_strdup(gtk_editable_get_text(self->values));
    show_and_ask(self);
}

void cp_question_view_pick(CpQuestionView *self, Target target)
{
    const Problem *problem = self->study->problem;
    const bool is_line = target.kind == TARGET_LINE && is_row(problem, target.index);
    const int n_variables = problem_n_variables(problem);
    const int next_cost = self->parameter.kind == PARAMETER_COST ? self->parameter.index + 1 : 0;
    if (is_line && asks_report(self))
        on_parameter_chosen(self, PARAMETER_RHS, target.index);
    else if (is_line && kind_of(self) == CHANGE_ENTRY)
        on_entry_chosen(self, target.index,
                        (self->variable + (target.index == self->row)) % n_variables);
    else if (target.kind == TARGET_ARROW && asks_report(self))
        on_parameter_chosen(self, PARAMETER_COST, next_cost % n_variables);
}

static void forget(CpQuestionView *self)
{
    self->parameter.index = self->row = self->variable = NONE;
    for (ChangeKind kind = 0; kind < N_CHANGE_KINDS; kind++)
        g_clear_pointer(&self->typed[kind], g_free);
    g_clear_pointer(&self->study, study_unref);
}

static void on_added(CpQuestionView *self)
{
    g_clear_pointer(&self->typed[kind_of(self)], g_free);
    gtk_drop_down_set_selected(self->kind, ASKS_REPORT);
}

static void on_replaced(CpQuestionView *self)
{
    forget(self);
    cp_inquiry_ask(self->inquiry, NULL, NULL);
    gtk_drop_down_set_selected(self->kind, ASKS_REPORT);
}

void cp_question_view_keep(CpQuestionView *self, Lesson *lesson)
{
    const Change *change = cp_inquiry_get_at_theta(self->inquiry)->what_if->change;
    const char *names[3] = {NULL};
    int count = 0;
    if (!change_is_of_costs(change))
        names[count++] = problem_constraint(change->problem, change_row(change))->name;
    if (!change_is_of_rhs(change))
        names[count] = problem_variable(change->problem, change_variable(change))->name;
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    lesson_put(lesson, change_names[change->kind],
               asks_report(self) || change->kind == CHANGE_ENTRY
                   ? list
                   : gtk_editable_get_text(self->values));
}

/* A name alone is chosen in the report. Returns the place of that kind in the list. */
static guint adopt(CpQuestionView *self, const Change *change, const char *text)
{
    const bool is_rhs = change->kind == CHANGE_RHS;
    if ((is_rhs || change->kind == CHANGE_COST) && change_is_single(change, NULL)) {
        self->parameter = is_rhs ? (Parameter){PARAMETER_RHS, change_row(change)}
                                 : (Parameter){PARAMETER_COST, change_variable(change)};
        return ASKS_REPORT;
    }
    if (change->kind == CHANGE_ENTRY) {
        self->row = change_row(change);
        self->variable = change_variable(change);
    }
    g_free(self->typed[change->kind]);
    self->typed[change->kind] = g_strdup(text);
    return change->kind + 1;
}

void cp_question_view_recall(CpQuestionView *self, Lesson *lesson, mpq_srcptr theta)
{
    const Study *study = cp_session_get_study(cp_inquiry_get_session(self->inquiry));
    ChangeKind kind = 0;
    while (kind < N_CHANGE_KINDS && !lesson_take(lesson, change_names[kind]))
        kind++;
    const char *text = kind < N_CHANGE_KINDS ? lesson_take(lesson, change_names[kind]) : NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(Change) change =
        text ? fragment_read_change(study->problem, kind, text, &error) : NULL;
    if (error)
        lesson_refuse(lesson, change_names[kind], error->message);
    if (error || (!change && !theta))
        return;
    forget(self);
    gtk_drop_down_set_selected(self->kind, change ? adopt(self, change, text) : ASKS_REPORT);
    self->study = study_ref(study);
    mend_choices(self);
    show(self);
    ask(self, theta);
}

void cp_question_view_attach(CpQuestionView *self, CpInquiry *inquiry)
{
    CpSession *session = cp_inquiry_get_session(inquiry);
    self->inquiry = g_object_ref(inquiry);
    cp_report_view_attach(self->report, session);
    cp_table_view_attach(self->matrix, session);
    CONNECT(inquiry, "added", on_added, self);
    CONNECT(cp_session_get_document(session), "replaced", on_replaced, self);
}

static void cp_question_view_finalize(GObject *object)
{
    forget(CP_QUESTION_VIEW(object));
    g_clear_object(&CP_QUESTION_VIEW(object)->inquiry);
    G_OBJECT_CLASS(cp_question_view_parent_class)->finalize(object);
}

static void cp_question_view_class_init(CpQuestionViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_question_view_finalize;
    g_type_ensure(CP_TYPE_REPORT_VIEW);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-question-view.ui");
    BIND_CHILD(class, CpQuestionView, kind);
    BIND_CHILD(class, CpQuestionView, report);
    BIND_CHILD(class, CpQuestionView, matrix);
    BIND_CHILD(class, CpQuestionView, prompt);
    BIND_CHILD(class, CpQuestionView, values);
    BIND_CHILD(class, CpQuestionView, complaint);
    BIND_CALLBACK(class, show_and_ask);
    BIND_CALLBACK(class, on_parameter_chosen);
    BIND_CALLBACK(class, on_entry_chosen);
    BIND_CALLBACK(class, on_typed);
}

static void cp_question_view_init(CpQuestionView *self)
{
    forget(self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
