#include "app/lenses/sensitivity/cp-sensitivity-lens.h"

#include "app/cp-column.h"
#include "app/lenses/sensitivity/cp-answer-view.h"
#include "app/lenses/sensitivity/cp-question-view.h"
#include "app/lenses/sensitivity/cp-theta-bar.h"
#include "app/widgets.h"
#include "language/reader.h"
#include "lenses/sensitivity/layers.h"
#include "text/solution-words.h"

#include <glib/gi18n.h>

struct _CpSensitivityLens {
    CpLens parent_instance;
    CpInquiry *inquiry;

    GtkWidget *unavailable;
    CpColumn *views;
    CpQuestionView *question;
    CpAnswerView *answer_view;
    CpThetaBar *bar;
};

G_DEFINE_FINAL_TYPE(CpSensitivityLens, cp_sensitivity_lens, CP_TYPE_LENS)

static void cp_sensitivity_lens_update(CpLens *lens, const Study *study)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    const bool has_objective = study->problem->sense != SENSE_NONE;
    gtk_widget_set_visible(self->unavailable, !has_objective);
    gtk_widget_set_visible(GTK_WIDGET(self->views), has_objective);
    gtk_widget_set_visible(GTK_WIDGET(self->bar), has_objective);
    cp_column_set_abreast(self->views, !study->picture);
    widget_set_css_class(GTK_WIDGET(self->bar), "alone", !study->picture);
    if (has_objective)
        cp_question_view_update(self->question, study);
    else
        cp_inquiry_ask(self->inquiry, NULL, NULL);
}

static bool cp_sensitivity_lens_pick(CpLens *lens, Target target, const Vector *point G_GNUC_UNUSED)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    if (gtk_widget_get_visible(GTK_WIDGET(self->views)))
        cp_question_view_pick(self->question, target);
    return true;
}

static const AtTheta *drawn_at_theta(CpLens *lens)
{
    const AtTheta *at_theta = cp_inquiry_get_at_theta(CP_SENSITIVITY_LENS(lens)->inquiry);
    return at_theta && at_theta_can_be_drawn(at_theta) && !cp_lens_is_veiled(lens) ? at_theta
                                                                                   : NULL;
}

static const Study *cp_sensitivity_lens_get_preview(CpLens *lens)
{
    return drawn_at_theta(lens) ? drawn_at_theta(lens)->shown : NULL;
}

static void cp_sensitivity_lens_adjust(CpLens *lens, PlotState *state)
{
    const Study *preview = cp_sensitivity_lens_get_preview(lens);
    if (preview && preview->picture->point)
        box_include(&state->wanted, world_point(preview->picture->point));
}

static void cp_sensitivity_lens_draw(CpLens *lens, Plot *plot)
{
    if (drawn_at_theta(lens))
        layer_at_theta(plot, drawn_at_theta(lens),
                       cp_answer_view_get_pivot(CP_SENSITIVITY_LENS(lens)->answer_view));
}

static bool cp_sensitivity_lens_step(CpLens *lens, int direction)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    if (cp_lens_is_veiled(lens))
        return false;
    return cp_answer_view_get_pivot(self->answer_view) >= 0
               ? cp_answer_view_step_pivots(self->answer_view, direction)
               : cp_theta_bar_step(self->bar, direction);
}

static const char *cp_sensitivity_lens_get_caption(CpLens *lens, Typeset *set)
{
    const AtTheta *at_theta = cp_inquiry_get_at_theta(CP_SENSITIVITY_LENS(lens)->inquiry);
    if (!at_theta || (rational_is_zero(at_theta->theta) &&
                      at_theta->what_if->change->problem == at_theta->what_if->study->problem))
        return NULL;
    g_autoptr(Typeset) changed = cp_inquiry_new_typeset(CP_SENSITIVITY_LENS(lens)->inquiry);
    return typeset_join(set, typeset_equals(set, "θ", at_theta->theta), " · ",
                        words_verdict(changed, at_theta->changed->solution));
}

static void cp_sensitivity_lens_keep(CpLens *lens, Lesson *lesson)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    const AtTheta *at_theta = cp_inquiry_get_at_theta(self->inquiry);
    mpq_srcptr theta = cp_inquiry_get_theta(self->inquiry);
    if (!at_theta || at_theta->what_if->study != cp_session_get_study(cp_lens_get_session(lens)) ||
        (!cp_lens_is_active(lens) && rational_is_zero(theta)))
        return;
    if (cp_lens_is_active(lens))
        cp_answer_view_keep(self->answer_view, lesson);
    cp_question_view_keep(self->question, lesson);
    g_autofree char *value = rational_to_string(theta);
    lesson_put(lesson, "theta", value);
}

static void cp_sensitivity_lens_recall(CpLens *lens, Lesson *lesson)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    const Study *study = cp_session_get_study(cp_lens_get_session(lens));
    const char *key = lesson_take(lesson, "θ") ? "θ" : "theta";
    const char *value = lesson_take(lesson, key);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (value && !lpp_read_constant(theta, value))
        lesson_refuse(lesson, key, _("θ is a number, such as -3/2."));
    if (study->problem->sense != SENSE_NONE)
        cp_question_view_recall(self->question, lesson, value ? theta : NULL);
    if (cp_lens_is_active(lens))
        cp_answer_view_recall(self->answer_view, lesson);
}

static void cp_sensitivity_lens_attach(CpLens *lens, CpSession *session)
{
    CpSensitivityLens *self = CP_SENSITIVITY_LENS(lens);
    self->inquiry = cp_inquiry_new(session);
    cp_question_view_attach(self->question, self->inquiry);
    cp_answer_view_attach(self->answer_view, self->inquiry);
    cp_theta_bar_attach(self->bar, self->inquiry);
    CONNECT(self->inquiry, "answered", cp_session_redraw, session);
    CONNECT(self->inquiry, "moved", cp_session_redraw, session);
}

static void cp_sensitivity_lens_finalize(GObject *object)
{
    g_clear_object(&CP_SENSITIVITY_LENS(object)->inquiry);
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
    lens->get_caption = cp_sensitivity_lens_get_caption;
    lens->keep = cp_sensitivity_lens_keep;
    lens->recall = cp_sensitivity_lens_recall;
    g_type_ensure(CP_TYPE_ANSWER_VIEW);
    g_type_ensure(CP_TYPE_QUESTION_VIEW);
    g_type_ensure(CP_TYPE_THETA_BAR);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-sensitivity-lens.ui");
    BIND_CHILD(class, CpSensitivityLens, unavailable);
    BIND_CHILD(class, CpSensitivityLens, views);
    BIND_CHILD(class, CpSensitivityLens, question);
    BIND_CHILD(class, CpSensitivityLens, answer_view);
    BIND_CHILD(class, CpSensitivityLens, bar);
}

static void cp_sensitivity_lens_init(CpSensitivityLens *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
