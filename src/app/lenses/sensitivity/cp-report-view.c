#include "app/lenses/sensitivity/cp-report-view.h"

#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "lenses/sensitivity/price-tables.h"

#include <glib/gi18n.h>

/* The ranges are found first, and then in a second job the margins, which can take far longer. */
typedef struct {
    Study *study;
    Ranges *ranges;
    GPtrArray *one_sided;

} Job;

struct _CpReportView {
    AdwBin parent_instance;
    CpSession *session;
    Study *study;
    Ranges *ranges;       /* NULL until they are found */
    GPtrArray *one_sided; /* NULL until they are found, and if every row has one price anyway */
    Worker *worker;
    bool is_showing; /* so that the tables are about to be filled anyway */

    CpTableView *rows;
    CpTableView *variables;
    GtkLabel *two_prices;
};

G_DEFINE_FINAL_TYPE(CpReportView, cp_report_view, ADW_TYPE_BIN)

static guint chosen_signal;

static void fill(CpReportView *self)
{
    g_autoptr(Typeset) set =
        typeset_new(self->study->problem, cp_session_get_plot_state(self->session).numbers);
    const PriceReport report = {self->study->solution, self->ranges, self->one_sided,
                                self->ranges || !worker_is_busy(self->worker) ? DETAIL_BRIEF
                                                                              : DETAIL_PRICES};
    g_autoptr(Table) rows = table_of_rows(set, report);
    cp_table_view_set_table(self->rows,
                            rows->n_rows > rows->n_heading_rows ? g_steal_pointer(&rows) : NULL);
    cp_table_view_set_table(self->variables, table_of_variables(set, report));
    label_show_text(self->two_prices,
                    !worker_is_busy(self->worker) ? words_two_prices(report)
                    : self->ranges
                        ? _("The optimum is degenerate. Finding which rows have two prices…")
                        : _("Finding the allowable changes…"));
}

static void job_free(void *data)
{
    Job *job = data;
    study_unref(job->study);
    g_clear_pointer(&job->ranges, ranges_unref);
    g_clear_pointer(&job->one_sided, g_ptr_array_unref);
    g_free(job);
}

static void job_run(void *data, Progress *progress)
{
    Job *job = data;
    if (job->ranges)
        job->one_sided = one_sided_prices_new(job->study->solution, job->ranges, progress);
    else
        job->ranges = ranges_new(job->study->solution, progress);
}

static void submit(CpReportView *self)
{
    const Job job = {study_ref(self->study), self->ranges ? ranges_ref(self->ranges) : NULL};
    worker_submit(self->worker, g_memdup2(&job, sizeof job));
}

static void job_deliver(void *owner, void *data)
{
    CpReportView *self = owner;
    Job *job = data;
    self->one_sided = g_steal_pointer(&job->one_sided);
    if (!self->ranges) {
        self->ranges = g_steal_pointer(&job->ranges);
        if (one_sided_prices_may_differ(self->ranges))
            submit(self);
    }
    if (!self->is_showing)
        fill(self);
}

static void forget(CpReportView *self)
{
    worker_cancel(self->worker);
    g_clear_pointer(&self->one_sided, g_ptr_array_unref);
    g_clear_pointer(&self->ranges, ranges_unref);
    g_clear_pointer(&self->study, study_unref);
}

void cp_report_view_show(CpReportView *self, const Study *study, Parameter chosen)
{
    if (cp_session_is_hurried(self->session))
        return;
    if (study != self->study) {
        forget(self);
        self->study = study_ref(study);
        self->is_showing = true;
        if (study->solution->status == STATUS_OPTIMAL)
            submit(self);
        self->is_showing = false;
    }
    fill(self);
    cp_table_view_choose_row(self->rows, chosen.kind == PARAMETER_RHS ? chosen.index : NONE);
    cp_table_view_choose_row(self->variables, chosen.kind == PARAMETER_COST ? chosen.index : NONE);
}

static void on_row_activated(CpReportView *self, int constraint)
{
    g_signal_emit(self, chosen_signal, 0, PARAMETER_RHS, constraint);
}

static void on_variable_activated(CpReportView *self, int variable)
{
    g_signal_emit(self, chosen_signal, 0, PARAMETER_COST, variable);
}

void cp_report_view_attach(CpReportView *self, CpSession *session)
{
    self->session = g_object_ref(session);
    cp_table_view_attach(self->rows, session);
    cp_table_view_attach(self->variables, session);
}

static void cp_report_view_finalize(GObject *object)
{
    CpReportView *self = CP_REPORT_VIEW(object);
    forget(self);
    worker_free(self->worker);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(cp_report_view_parent_class)->finalize(object);
}

static void cp_report_view_class_init(CpReportViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_report_view_finalize;
    chosen_signal = g_signal_new("chosen", CP_TYPE_REPORT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-report-view.ui");
    BIND_CHILD(class, CpReportView, rows);
    BIND_CHILD(class, CpReportView, variables);
    BIND_CHILD(class, CpReportView, two_prices);
    BIND_CALLBACK(class, on_row_activated);
    BIND_CALLBACK(class, on_variable_activated);
}

static void cp_report_view_init(CpReportView *self)
{
    static const WorkerFunctions functions = {job_run, job_deliver, job_free};
    self->worker = worker_new(&functions, self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
