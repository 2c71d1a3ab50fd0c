/* What the plot has in view: the picture, until the reader or a lesson chooses something else. */
#include "app/plot/cp-plot-private.h"

#include "app/widgets.h"
#include "draw/snap.h"
#include "figures/plot/framing.h"

#include <glib/gi18n.h>

static const double DEGREE = G_PI / 180;

void cp_plot_update_view(CpPlot *self, const Picture *picture, const Region *shown, Box wanted)
{
    const Point size = widget_size(GTK_WIDGET(self));
    const double em = theme_em(cp_session_get_theme(self->session), size);
    const bool is_solid = picture->solid != NULL;
    self->needs_fit |= self->view.is_solid != is_solid;
    self->follows_text |= self->chosen.is_solid != is_solid;
    const bool follows = self->follows_text && self->hand == HAND_IDLE;
    if (is_solid) {
        if (self->needs_fit)
            self->view = view_framing_solid(picture, self->attitude, size, em);
        if (follows)
            view_fit_solid(&self->view, shown, size, em);
        camera_turn_to(&self->view.camera, self->attitude);
    } else {
        if (self->needs_fit)
            self->frame = picture_frame(picture);
        if (self->needs_fit || follows)
            self->view = view_framing_also(self->frame, wanted, size, em);
    }
    self->view.size = size;
    self->view.em = em;
    if (!self->follows_text)
        view_show(&self->view, self->chosen.box, self->chosen.is_stretched);
    self->needs_fit = false;
}

static bool view_still_suits(const CpPlot *self, const Picture *picture)
{
    if (!picture->solid)
        return view_suits(&self->view, picture_frame(picture));
    const View fresh = view_framing_solid(picture, self->attitude, self->view.size, self->view.em);
    return view_suits_solid(&self->view, &fresh);
}

void cp_plot_reframe_solid(CpPlot *self)
{
    const Picture *picture = cp_session_get_study(self->session)->picture;
    self->needs_fit |=
        self->follows_text && picture && picture->solid && !view_still_suits(self, picture);
}

/* Typing may call for a new view. During a drag, the hand relies on it holding still. */
void cp_plot_follow_study(CpPlot *self, const Study *study)
{
    if (!study || !study->picture) {
        self->needs_fit = self->follows_text = true;
        return;
    }
    const bool is_new = study->problem != self->seen;
    const Axes axes = study->picture->projection->axes;
    if (!axes_equal(axes, self->axes))
        self->needs_fit = self->follows_text = true;
    self->axes = axes;
    g_clear_pointer(&self->seen, problem_unref);
    self->seen = problem_ref(study->problem);
    if (self->hand == HAND_IDLE && self->follows_text && !self->needs_fit && is_new)
        self->needs_fit = !view_still_suits(self, study->picture);
}

static void choose(CpPlot *self, ChosenView chosen)
{
    self->chosen = chosen;
    self->follows_text = false;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cp_plot_set_view(CpPlot *self, const View *view)
{
    if (view->em == 0) /* nothing has been painted yet */
        return;
    self->view = *view;
    choose(self, (ChosenView){view_world(view), view->scale.x != view->scale.y, view->is_solid});
}

void cp_plot_turn_to(CpPlot *self, Attitude attitude)
{
    self->attitude = (Attitude){attitude.azimuth, CLAMP(attitude.elevation, -G_PI_2, G_PI_2)};
    cp_session_hover(self->session, (Target){TARGET_NONE});
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cp_plot_zoom(CpPlot *self, double factor)
{
    View view = self->view;
    if (!self->scene || self->hand != HAND_IDLE)
        return;
    view_zoom(&view, factor, point_scale(view.size, 0.5));
    cp_plot_set_view(self, &view);
}

void cp_plot_fit(CpPlot *self)
{
    if (self->hand != HAND_IDLE)
        return;
    self->needs_fit = self->follows_text = true;
    self->attitude = USUAL_ATTITUDE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* With no more digits than can be seen. */
static char *write_span(double from, double to)
{
    const double finest = pow(10, floor(log10((to - from) / 100)));
    char ends[2][G_ASCII_DTOSTR_BUF_SIZE];
    for (int k = 0; k < 2; k++)
        g_ascii_formatd(ends[k], sizeof ends[k], "%.15g",
                        finest * round((k ? to : from) / finest) + 0.0);
    return g_strconcat(ends[0], " to ", ends[1], NULL);
}

void cp_plot_keep(CpPlot *self, Lesson *lesson)
{
    const Picture *picture = cp_session_get_study(self->session)->picture;
    if (picture && picture->solid) {
        g_autofree char *turn =
            g_strdup_printf("%ld, %ld", lround(remainder(self->attitude.azimuth / DEGREE, 360)),
                            lround(self->attitude.elevation / DEGREE));
        lesson_put(lesson, "turn", turn);
    }
    if (picture && !self->follows_text) {
        g_autofree char *across = write_span(self->chosen.box.min.x, self->chosen.box.max.x);
        g_autofree char *up = write_span(self->chosen.box.min.y, self->chosen.box.max.y);
        g_autofree char *view = g_strconcat(across, ", ", up, NULL);
        lesson_put(lesson, "view", view);
    }
}

void cp_plot_recall(CpPlot *self, Lesson *lesson)
{
    const Picture *picture = cp_session_get_study(self->session)->picture;
    double given[4];
    cp_plot_fit(self);
    if (lesson_take_numbers(lesson, "turn", given, 2, "30, 20"))
        cp_plot_turn_to(self, (Attitude){remainder(given[0], 360) * DEGREE, given[1] * DEGREE});
    if (!lesson_take_numbers(lesson, "view", given, 4, "-1 to 10, -1 to 8") || !picture)
        return;
    const Box box = {{given[0], given[2]}, {given[1], given[3]}};
    if (box.min.x < box.max.x && box.min.y < box.max.y)
        choose(self, (ChosenView){box, !picture->solid && view_would_squash(box),
                                  picture->solid != NULL});
    else
        lesson_refuse(lesson, "view", _("Each range goes from the lower number to the higher."));
}
