#include "app/cp-verdict.h"

#include "app/widgets.h"
#include "language/edit.h"
#include "lenses/integer/integer-words.h"
#include "text/solution-words.h"

#include <glib/gi18n.h>

struct _CpVerdict {
    AdwBin parent_instance;
    CpSession *session;
    guint progress_source;

    GtkLabel *headline;
    GtkLabel *detail;
    GtkLabel *notices;
    GtkSpinner *spinner;
    GtkWidget *cancel;
    GtkWidget *resume;
    GtkWidget *show_mistake;
    GtkButton *add_signs;
};

G_DEFINE_FINAL_TYPE(CpVerdict, cp_verdict, ADW_TYPE_BIN)

static CpDocument *document_of(CpVerdict *self)
{
    return cp_session_get_document(self->session);
}

static CpSearcher *searcher_of(CpVerdict *self)
{
    return cp_session_get_searcher(self->session);
}

static gboolean show_progress(void *data)
{
    CpVerdict *self = data;
    const bool is_solving = cp_document_get_state(document_of(self)) == DOCUMENT_SOLVING;
    const int count = is_solving ? cp_document_count_pivots(document_of(self))
                                 : cp_searcher_count_nodes(searcher_of(self));
    g_autofree char *text =
        g_strdup_printf(is_solving ? ngettext("%d pivot so far", "%d pivots so far", count)
                                   : ngettext("%d node so far", "%d nodes so far", count),
                        count);
    label_show_text(self->detail, text);
    return G_SOURCE_CONTINUE;
}

/* The document's, unless it only waits for the search. */
static DocumentState state_of(CpVerdict *self)
{
    const DocumentState state = cp_document_get_state(document_of(self));
    if (state != DOCUMENT_CURRENT ||
        !problem_is_discrete(cp_session_get_study(self->session)->problem) ||
        cp_searcher_get_search(searcher_of(self)))
        return state;
    return cp_searcher_is_busy(searcher_of(self)) ? DOCUMENT_SOLVING : DOCUMENT_CANCELLED;
}

static void show_notices(CpVerdict *self, const GPtrArray *notices)
{
    g_autoptr(GString) text = g_string_new(NULL);
    bool offers_signs = false;
    for (guint k = 0; notices && k < notices->len; k++) {
        const Diagnostic *notice = notices->pdata[k];
        g_string_append_printf(text, "%s%s", k > 0 ? "\n" : "", notice->message);
        offers_signs = offers_signs || notice->kind == NOTICE_UNSIGNED_VARIABLES;
    }
    label_show_text(self->notices, text->str);
    gtk_widget_set_visible(GTK_WIDGET(self->add_signs), offers_signs);
}

/* What the class is to guess at. */
static const char *words_question(Typeset *set)
{
    if (set->problem->sense == SENSE_NONE)
        return _("Which points are feasible?");
    return typeset_printf(
        set,
        set->problem->sense == SENSE_MAXIMIZE ? _("Where is %s greatest?")
                                              : _("Where is %s least?"),
        typeset_join(set, typeset_objective_name(set), " = ",
                     typeset_sum(set, set->problem->costs, set->problem->constant)));
}

static void show_solution(CpVerdict *self)
{
    const Solution *solution = cp_session_get_study(self->session)->solution;
    const Search *search = cp_searcher_get_search(searcher_of(self));
    g_autoptr(Typeset) set = cp_session_new_typeset(self->session);
    if (cp_session_get_plot_state(self->session).hides_answer) {
        label_show_text(self->headline, _("Practice"));
        label_show_text(self->detail, _("The answer is hidden until you call it."));
    } else if (cp_session_hides(self->session, LAYER_OPTIMUM)) {
        label_show_text(self->headline, words_question(set));
        label_show_text(self->detail, _("The answer is hidden. Page Down reveals more."));
    } else if (search && solution->status != STATUS_INFEASIBLE) {
        label_show_text(self->headline, words_finding(set, search));
        label_show_text(self->detail, typeset_join(set, words_finding_detail(set, search), "\n",
                                                   solution->problem->sense == SENSE_NONE
                                                       ? NULL
                                                       : words_verdict(set, solution)));
    } else {
        label_show_text(self->headline, words_verdict(set, solution));
        label_show_text(self->detail, words_verdict_detail(set, solution));
        g_autoptr(Typeset) exact = typeset_new(solution->problem, (TypesetOptions){0});
        if (strstr(words_verdict(set, solution), "≈"))
            gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline), words_verdict(exact, solution));
    }
}

static void show_mistake(CpVerdict *self, const Diagnostic *mistake, bool is_blank)
{
    g_autofree char *place =
        g_strdup_printf(_("Line %d, column %d"), mistake->line, mistake->column);
    label_show_text(self->headline, is_blank ? _("Type a problem") : place);
    label_show_text(self->detail, mistake->message);
}

static void update(CpVerdict *self)
{
    CpDocument *document = document_of(self);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    if (cp_document_get_state(document) == DOCUMENT_SETTLING ||
        cp_session_is_hurried(self->session))
        return;
    const DocumentState state = state_of(self);
    const bool is_blank = gtk_text_buffer_get_char_count(GTK_TEXT_BUFFER(document)) == 0;
    /* Setting one asks the display where the pointer is, which a drag cannot wait for. */
    if (gtk_widget_get_has_tooltip(GTK_WIDGET(self->headline)))
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline), NULL);
    const bool is_mistaken = state == DOCUMENT_MISTAKEN && !is_blank;
    if (state == DOCUMENT_CURRENT) {
        show_solution(self);
    } else if (state == DOCUMENT_MISTAKEN) {
        show_mistake(self, cp_document_get_mistake(document), is_blank);
    } else {
        label_show_text(self->headline,
                        state == DOCUMENT_SOLVING ? _("Solving…") : _("Solving was cancelled."));
        label_show_text(self->detail, "");
    }
    if (state == DOCUMENT_SOLVING)
        self->progress_source = g_timeout_add(200, show_progress, self);

    show_notices(self, state == DOCUMENT_CURRENT ? cp_document_get_notices(document) : NULL);
    widget_set_css_class(GTK_WIDGET(self->headline), "error", is_mistaken);
    gtk_spinner_set_spinning(self->spinner, state == DOCUMENT_SOLVING);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), state == DOCUMENT_SOLVING);
    gtk_widget_set_visible(self->cancel, state == DOCUMENT_SOLVING);
    gtk_widget_set_visible(self->resume, state == DOCUMENT_CANCELLED);
    gtk_widget_set_visible(self->show_mistake, is_mistaken);
}

static void on_changed(CpVerdict *self)
{
    if (cp_document_get_study(document_of(self)))
        update(self);
}

static void on_cancel(CpVerdict *self)
{
    cp_document_cancel(document_of(self));
    cp_searcher_cancel(searcher_of(self));
}

static void on_resume(CpVerdict *self)
{
    if (cp_document_get_state(document_of(self)) == DOCUMENT_CURRENT)
        cp_searcher_resume(searcher_of(self));
    else
        cp_document_restudy(document_of(self));
}

static void on_add_signs(CpVerdict *self)
{
    if (cp_session_can_edit(self->session))
        cp_session_apply_edit(self->session,
                              lpp_edit_add_signs(cp_document_get_studied_text(document_of(self)),
                                                 cp_session_get_study(self->session)->problem));
}

void cp_verdict_attach(CpVerdict *self, CpSession *session)
{
    self->session = g_object_ref(session);
    CONNECT(document_of(self), "studied", update, self);
    CONNECT(session, "veiled", update, self);
    CONNECT(searcher_of(self), "searched", update, self);
    CONNECT(session, "changed", on_changed, self);
}

GtkLabel *cp_verdict_get_headline(CpVerdict *self)
{
    return self->headline;
}

static void cp_verdict_dispose(GObject *object)
{
    CpVerdict *self = CP_VERDICT(object);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(cp_verdict_parent_class)->dispose(object);
}

static void cp_verdict_class_init(CpVerdictClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_verdict_dispose;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-verdict.ui");
    BIND_CHILD(class, CpVerdict, headline);
    BIND_CHILD(class, CpVerdict, detail);
    BIND_CHILD(class, CpVerdict, notices);
    BIND_CHILD(class, CpVerdict, spinner);
    BIND_CHILD(class, CpVerdict, cancel);
    BIND_CHILD(class, CpVerdict, resume);
    BIND_CHILD(class, CpVerdict, show_mistake);
    BIND_CHILD(class, CpVerdict, add_signs);
    BIND_CALLBACK(class, on_cancel);
    BIND_CALLBACK(class, on_resume);
    BIND_CALLBACK(class, on_add_signs);
}

static void cp_verdict_init(CpVerdict *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
