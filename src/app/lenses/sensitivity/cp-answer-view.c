#include "app/lenses/sensitivity/cp-answer-view.h"

#include "app/lenses/cp-transport.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "lenses/sensitivity/range-words.h"
#include "lenses/sensitivity/theta-tables.h"
#include "lenses/sensitivity/what-if-words.h"
#include "lenses/simplex/step-words.h"

#include <glib/gi18n.h>

struct _CpAnswerView {
    AdwBin parent_instance;
    CpInquiry *inquiry;
    int shown_step;

    GtkWidget *busy;
    GtkWidget *answer;
    GtkLabel *change;
    GtkLabel *formula;
    GtkLabel *allowed;
    GtkLabel *meaning;
    GtkLabel *result;
    GtkLabel *outcome;
    GtkStack *pages;
    GtkStackPage *range_page;
    GtkStackPage *pivots_page;
    CpTableView *conditions;
    GtkLabel *ends;
    CpTableView *pieces;
    CpTableView *tableau;
    GtkLabel *no_tableau;
    CpTransport *transport;
    CpTableView *pivot;
    GtkLabel *pivot_reason;
};

G_DEFINE_FINAL_TYPE(CpAnswerView, cp_answer_view, ADW_TYPE_BIN)

static CpSession *session_of(CpAnswerView *self)
{
    return cp_inquiry_get_session(self->inquiry);
}

static bool shows(CpAnswerView *self, const char *page)
{
    return g_strcmp0(gtk_stack_get_visible_child_name(self->pages), page) == 0;
}

static void show_pivot(CpAnswerView *self)
{
    const Walk *walk = cp_inquiry_get_at_theta(self->inquiry)->repair.walk;
    self->shown_step = MIN((int)cp_transport_get_position(self->transport), walk_length(walk) - 1);
    g_autoptr(Typeset) set =
        typeset_new(walk->form->problem, cp_session_get_plot_state(session_of(self)).numbers);
    g_autoptr(Tableau) tableau = tableau_new(walk, self->shown_step);
    cp_table_view_set_table(self->pivot,
                            table_of_step(set, tableau, cp_session_get_notation(session_of(self)),
                                          marks_of(tableau, BEAT_WHOLE)));
    cp_table_view_reveal_pivot(self->pivot);
    label_show_text(self->pivot_reason, words_step_reason(set, walk, tableau, BEAT_WHOLE));
}

static void show_page_at_theta(CpAnswerView *self, Typeset *set, const AtTheta *at_theta)
{
    if (shows(self, "pieces")) {
        const Sweep *sweep = at_theta->what_if->sweep;
        const Beside place = {at_theta->theta, 0};
        const Stretch *stretch = sweep_find_stretch(sweep, place);
        cp_table_view_choose_row(self->pieces, stretch->typical->status == STATUS_OPTIMAL
                                                   ? sweep_find_piece(sweep, place)
                                                   : stretch->first);
    } else if (shows(self, "tableau")) {
        Table *table = table_of_theta_tableau(set, at_theta->tableau,
                                              cp_session_get_notation(session_of(self)));
        label_show_text(self->no_tableau, table ? NULL
                                          : at_theta->tableau
                                              ? words_tableau_too_large()
                                              : _("No tableau on either side reaches this θ."));
        cp_table_view_set_table(self->tableau, table);
    } else if (shows(self, "pivots") && at_theta->repair.walk) {
        cp_transport_set_length(self->transport, walk_length(at_theta->repair.walk));
        show_pivot(self);
    }
}

static void show_at_theta(CpAnswerView *self)
{
    const AtTheta *at_theta = cp_inquiry_get_at_theta(self->inquiry);
    g_autoptr(Typeset) set = cp_inquiry_new_typeset(self->inquiry);
    label_show_text(self->result, words_result(set, at_theta));
    label_show_text(self->outcome, typeset_join(set, words_outcome(set, at_theta), " ",
                                                words_share(set, at_theta)));
    widget_set_css_class(GTK_WIDGET(self->formula), "dim-label",
                         !what_if_is_home(at_theta->what_if, at_theta->theta));
    widget_set_css_class(GTK_WIDGET(self->result), "stale", cp_inquiry_is_busy(self->inquiry));
    show_page_at_theta(self, set, at_theta);
}

static void show_page(CpAnswerView *self)
{
    const AtTheta *at_theta = self->inquiry ? cp_inquiry_get_at_theta(self->inquiry) : NULL;
    if (!at_theta)
        return;
    const WhatIf *what_if = at_theta->what_if;
    g_autoptr(Typeset) set = cp_inquiry_new_typeset(self->inquiry);
    if (shows(self, "range")) {
        cp_table_view_set_table(self->conditions, table_of_conditions(set, what_if));
        label_show_text(self->ends, typeset_join(set, words_end(set, what_if, END_LOW), "\n",
                                                 words_end(set, what_if, END_HIGH)));
    } else if (shows(self, "pieces")) {
        cp_table_view_set_table(self->pieces, table_of_pieces(set, what_if));
    }
    show_at_theta(self);
    cp_session_redraw(session_of(self));
}

/* A page that appears is the one to look at, and one that goes gives way to the first. */
static void offer_pages(CpAnswerView *self, const AtTheta *at_theta)
{
    const bool has_range = at_theta->what_if->home != NULL;
    const bool has_pivots = at_theta->repair.walk != NULL;
    const bool gains_pivots = has_pivots && !gtk_stack_page_get_visible(self->pivots_page);
    const bool must_leave =
        shows(self, "pivots") ? !has_pivots : shows(self, "range") && !has_range;
    gtk_stack_page_set_visible(self->range_page, has_range);
    gtk_stack_page_set_visible(self->pivots_page, has_pivots);
    if (gains_pivots)
        cp_transport_jump(self->transport, 0);
    if (gains_pivots || must_leave)
        gtk_stack_set_visible_child_name(self->pages, gains_pivots ? "pivots"
                                                      : has_range  ? "range"
                                                                   : "pieces");
}

static void on_answered(CpAnswerView *self)
{
    const AtTheta *at_theta = cp_inquiry_get_at_theta(self->inquiry);
    gtk_widget_set_visible(self->busy, !at_theta && cp_inquiry_is_busy(self->inquiry));
    gtk_widget_set_visible(self->answer, at_theta != NULL);
    if (!at_theta || (cp_session_is_hurried(session_of(self)) && !shows(self, "pivots")))
        return;
    const WhatIf *what_if = at_theta->what_if;
    g_autoptr(Typeset) set = cp_inquiry_new_typeset(self->inquiry);
    label_show_text(self->change, words_change(set, what_if->change));
    label_show_text(self->formula, words_home_formula(set, what_if));
    label_show_text(self->allowed, typeset_join(set, words_home_range(set, what_if), "\n",
                                                words_safe_range(set, what_if)));
    label_show_text(self->meaning, words_meaning(set, what_if));
    offer_pages(self, at_theta);
    show_page(self);
}

double cp_answer_view_get_pivot(CpAnswerView *self)
{
    const AtTheta *at_theta = cp_inquiry_get_at_theta(self->inquiry);
    const Walk *walk = at_theta && shows(self, "pivots") ? at_theta->repair.walk : NULL;
    return walk && walk_length(walk) > 1 ? cp_transport_get_position(self->transport) : -1;
}

bool cp_answer_view_step_pivots(CpAnswerView *self, int direction)
{
    return cp_transport_step(self->transport, direction);
}

void cp_answer_view_keep(CpAnswerView *self, Lesson *lesson)
{
    if (shows(self, "pieces") || shows(self, "tableau"))
        lesson_put(lesson, "page", gtk_stack_get_visible_child_name(self->pages));
}

void cp_answer_view_recall(CpAnswerView *self, Lesson *lesson)
{
    if (lesson_take(lesson, "page") || !shows(self, "pivots"))
        stack_recall_page(self->pages, lesson, "page");
}

static void on_transport_moved(CpAnswerView *self)
{
    if (cp_answer_view_get_pivot(self) >= 0 &&
        (int)cp_answer_view_get_pivot(self) != self->shown_step)
        show_pivot(self);
    cp_session_redraw(session_of(self));
}

static void on_cancel(CpAnswerView *self)
{
    cp_inquiry_ask(self->inquiry, NULL, NULL);
}

void cp_answer_view_attach(CpAnswerView *self, CpInquiry *inquiry)
{
    self->inquiry = g_object_ref(inquiry);
    CpTableView *tables[] = {self->conditions, self->pieces, self->tableau, self->pivot};
    for (size_t k = 0; k < G_N_ELEMENTS(tables); k++)
        cp_table_view_attach(tables[k], session_of(self));
    CONNECT(inquiry, "answered", on_answered, self);
    CONNECT(inquiry, "moved", show_at_theta, self);
}

static void cp_answer_view_dispose(GObject *object)
{
    g_clear_object(&CP_ANSWER_VIEW(object)->inquiry);
    G_OBJECT_CLASS(cp_answer_view_parent_class)->dispose(object);
}

static void cp_answer_view_class_init(CpAnswerViewClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_answer_view_dispose;
    g_type_ensure(CP_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-answer-view.ui");
    BIND_CHILD(class, CpAnswerView, busy);
    BIND_CHILD(class, CpAnswerView, answer);
    BIND_CHILD(class, CpAnswerView, change);
    BIND_CHILD(class, CpAnswerView, formula);
    BIND_CHILD(class, CpAnswerView, allowed);
    BIND_CHILD(class, CpAnswerView, meaning);
    BIND_CHILD(class, CpAnswerView, result);
    BIND_CHILD(class, CpAnswerView, outcome);
    BIND_CHILD(class, CpAnswerView, pages);
    BIND_CHILD(class, CpAnswerView, range_page);
    BIND_CHILD(class, CpAnswerView, pivots_page);
    BIND_CHILD(class, CpAnswerView, conditions);
    BIND_CHILD(class, CpAnswerView, ends);
    BIND_CHILD(class, CpAnswerView, pieces);
    BIND_CHILD(class, CpAnswerView, tableau);
    BIND_CHILD(class, CpAnswerView, no_tableau);
    BIND_CHILD(class, CpAnswerView, transport);
    BIND_CHILD(class, CpAnswerView, pivot);
    BIND_CHILD(class, CpAnswerView, pivot_reason);
    BIND_CALLBACK(class, show_page);
    BIND_CALLBACK(class, on_transport_moved);
    BIND_CALLBACK(class, on_cancel);
}

static void cp_answer_view_init(CpAnswerView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
