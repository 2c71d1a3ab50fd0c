#include "app/editor/cp-verdict.h"

#include "app/widgets/widgets.h"
#include "language/edit.h"
#include "lenses/registry.h"
#include "text/solution-words.h"

struct _CpVerdict {
    AdwBin parent_instance;
    CpLensState *state;
    CpDocument *document; /* the state's */
    const void *awaited;  /* the slot of the study or of the verdict's own analysis, or NULL */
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

static gboolean show_progress(void *data)
{
    CpVerdict *self = data;
    const Progress *progress =
        runner_progress(cp_document_get_runner(self->document), self->awaited);
    g_autofree char *text = progress_describe(progress, "\n");
    label_show_text(self->detail, text);
    return G_SOURCE_CONTINUE;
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

/* Unless it still waits for a lens to give the true one. Returns the state that it is in. */
static DocumentState show_solution(CpVerdict *self)
{
    Context context = cp_lens_state_get_context(self->state);
    const Solution *solution = context.study->solution;
    const Lens *truth = lenses_find_verdict(&context);
    g_autoptr(Page) page = page_new(solution->problem, context.state.numbers);
    context.answer = truth ? analysis_ask(truth->verdict->analysis, &context) : (Answer){0};
    self->awaited = context.answer.awaited;
    if (self->awaited)
        return runner_state(context.runner, self->awaited) == WORK_BUSY ? DOCUMENT_SOLVING
                                                                        : DOCUMENT_CANCELLED;
    if (context.answer.value)
        truth->verdict->describe(&context, page);
    if (context.state.hides_answer) {
        label_show_text(self->headline, _("Practice"));
        label_show_text(self->detail, _("The answer is hidden until you call it."));
    } else if (context.state.hides[LAYER_OPTIMUM]) {
        label_show_text(self->headline, words_question(page->set));
        label_show_text(self->detail, _("The answer is hidden. Page Down reveals more."));
    } else if (page->blocks->len > 0) {
        label_show_text(self->headline, page_block(page, 0)->text);
        label_show_text(self->detail, page->blocks->len > 1 ? page_block(page, 1)->text : NULL);
    } else {
        label_show_text(self->headline, words_verdict(page->set, solution));
        label_show_text(self->detail, words_verdict_detail(page->set, solution));
        g_autoptr(Typeset) exact = typeset_new(solution->problem, (TypesetOptions){0});
        if (strstr(words_verdict(page->set, solution), "≈"))
            gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline), words_verdict(exact, solution));
    }
    return DOCUMENT_CURRENT;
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
    CpDocument *document = self->document;
    g_clear_handle_id(&self->progress_source, g_source_remove);
    if (cp_document_get_state(document) == DOCUMENT_SETTLING ||
        cp_lens_state_is_behind(self->state))
        return;
    DocumentState state = cp_document_get_state(document);
    const bool is_blank = gtk_text_buffer_get_char_count(GTK_TEXT_BUFFER(document)) == 0;
    /* Setting one asks the display where the pointer is, which a drag cannot wait for. */
    if (gtk_widget_get_has_tooltip(GTK_WIDGET(self->headline)))
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline), NULL);
    const bool is_mistaken = state == DOCUMENT_MISTAKEN && !is_blank;
    self->awaited = document;
    if (state == DOCUMENT_CURRENT)
        state = show_solution(self);
    if (state == DOCUMENT_MISTAKEN) {
        show_mistake(self, cp_document_get_mistake(document), is_blank);
    } else if (state != DOCUMENT_CURRENT) {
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
    if (cp_document_get_study(self->document))
        update(self);
}

static void on_cancel(CpVerdict *self)
{
    cp_document_cancel(self->document);
    runner_cancel(cp_document_get_runner(self->document), self->awaited);
}

static void on_resume(CpVerdict *self)
{
    if (self->awaited == self->document)
        cp_document_restudy(self->document);
    else
        runner_resume(cp_document_get_runner(self->document), self->awaited);
}

static void on_add_signs(CpVerdict *self)
{
    if (cp_document_can_edit(self->document))
        cp_document_apply_edit(self->document,
                               lpp_edit_add_signs(cp_document_get_studied_text(self->document),
                                                  cp_document_get_study(self->document)->problem));
}

void cp_verdict_attach(CpVerdict *self, CpLensState *state)
{
    self->state = g_object_ref(state);
    self->document = cp_lens_state_get_document(state);
    CONNECT(self->document, "notify::state", update, self);
    CONNECT(state, "changed", on_changed, self);
}

GtkLabel *cp_verdict_get_headline(CpVerdict *self)
{
    return self->headline;
}

static void cp_verdict_dispose(GObject *object)
{
    CpVerdict *self = CP_VERDICT(object);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(cp_verdict_parent_class)->dispose(object);
}

static void cp_verdict_class_init(CpVerdictClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_verdict_dispose;
    USE_TEMPLATE(class, "cp-verdict");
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
