#include "app/lenses/integer/cp-judge-page.h"

#include "app/widgets.h"
#include "language/edit.h"
#include "language/fragment.h"

#include <glib/gi18n.h>

typedef struct {
    char *typed;
    GError *mistake;
    CutCheck *judgement;
} Work;

struct _CpJudgePage {
    CpIntegerPage parent_instance;

    GtkEditable *cut;
    GtkLabel *ruling;
    GtkLabel *grounds;
    GtkWidget *keep;
};

G_DEFINE_FINAL_TYPE(CpJudgePage, cp_judge_page, CP_TYPE_INTEGER_PAGE)

static void prepare(CpIntegerPage *page, void *work)
{
    ((Work *)work)->typed = g_strstrip(g_strdup(gtk_editable_get_text(CP_JUDGE_PAGE(page)->cut)));
}

static void run(void *data, const Study *study, Progress *progress)
{
    Work *work = data;
    g_autoptr(Constraint) cut =
        *work->typed ? fragment_read_row(study->problem, work->typed, &work->mistake) : NULL;
    if (cut)
        work->judgement = cut_check_new(study->problem, cut, progress);
}

static void clear_work(void *data)
{
    Work *work = data;
    g_clear_pointer(&work->judgement, cut_check_free);
    g_clear_error(&work->mistake);
    g_free(work->typed);
}

static void show(CpIntegerPage *page, const Study *study)
{
    CpJudgePage *self = CP_JUDGE_PAGE(page);
    const Work *work = cp_integer_page_get_work(self);
    const CutCheck *judgement = work->judgement;
    g_autoptr(Typeset) set = cp_session_new_typeset(cp_integer_page_get_session(self));
    label_show_text(self->ruling,
                    judgement ? words_cut_check_verdict(judgement, study->solution) : NULL);
    label_show_text(self->grounds, judgement ? words_cut_check(set, judgement, study->solution)
                                   : work->mistake ? work->mistake->message
                                                   : NULL);
    widget_set_css_class(GTK_WIDGET(self->grounds), "mistake",
                         !judgement || judgement->validity == CUT_INVALID);
    gtk_widget_set_visible(self->keep, judgement && judgement->validity == CUT_VALID);
}

static bool cp_judge_page_sketch(CpLens *lens, const Constraint *row)
{
    g_autoptr(Typeset) set =
        typeset_new(cp_session_get_study(cp_lens_get_session(lens))->problem, (TypesetOptions){0});
    const char *text = row ? typeset_constraint(set, row) : NULL;
    if (text && !g_str_equal(text, gtk_editable_get_text(CP_JUDGE_PAGE(lens)->cut)))
        gtk_editable_set_text(CP_JUDGE_PAGE(lens)->cut, text);
    return true;
}

static void forget_cut(CpJudgePage *self)
{
    gtk_editable_set_text(self->cut, "");
}

static void on_keep(CpJudgePage *self)
{
    CpSession *session = cp_integer_page_get_session(self);
    const Work *work = cp_integer_page_get_work(self);
    int place = NONE;
    if (!cp_session_can_edit(session))
        return;
    char *edited =
        lpp_edit_add_row(cp_document_get_studied_text(cp_session_get_document(session)),
                         cp_session_get_study(session)->problem, work->judgement->cut, &place);
    forget_cut(self);
    cp_session_apply_edit(session, edited);
}

static void cp_judge_page_draw(CpLens *lens, Plot *plot)
{
    const Work *work = cp_integer_page_get_work(lens);
    if (work->judgement)
        layer_cut_check(plot, work->judgement);
}

static void cp_judge_page_attach(CpLens *lens, CpSession *session)
{
    CONNECT(cp_session_get_document(session), "replaced", forget_cut, lens);
}

static void cp_judge_page_class_init(CpJudgePageClass *class)
{
    CpIntegerPageClass *page = CP_INTEGER_PAGE_CLASS(class);
    CP_LENS_CLASS(class)->attach = cp_judge_page_attach;
    CP_LENS_CLASS(class)->draw = cp_judge_page_draw;
    CP_LENS_CLASS(class)->sketch = cp_judge_page_sketch;
    page->work_size = sizeof(Work);
    page->prepare = prepare;
    page->run = run;
    page->clear_work = clear_work;
    page->show = show;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-judge-page.ui");
    BIND_CHILD(class, CpJudgePage, cut);
    BIND_CHILD(class, CpJudgePage, ruling);
    BIND_CHILD(class, CpJudgePage, grounds);
    BIND_CHILD(class, CpJudgePage, keep);
    BIND_CALLBACK(class, cp_integer_page_redo);
    BIND_CALLBACK(class, on_keep);
}

static void cp_judge_page_init(CpJudgePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
