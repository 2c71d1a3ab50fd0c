#include "app/lenses/cp-paged-lens.h"

#include "app/widgets.h"

typedef struct {
    GtkStack *pages;
} CpPagedLensPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(CpPagedLens, cp_paged_lens, CP_TYPE_LENS)

static CpPagedLensPrivate *private_of(void *self)
{
    return cp_paged_lens_get_instance_private(CP_PAGED_LENS(self));
}

static CpLens *page_of(void *self)
{
    return CP_PAGED_LENS_GET_CLASS(self)->get_page(CP_PAGED_LENS(self));
}

static GtkStack *controls_of(CpPagedLens *self)
{
    return GTK_STACK(cp_lens_get_control(CP_LENS(self)));
}

CpLens *cp_paged_lens_add(CpPagedLens *self, GtkStack *pages, GType type, const char *name,
                          const char *title)
{
    CpLens *page = cp_lens_new(type, cp_lens_get_session(CP_LENS(self)));
    if (cp_lens_get_control(page))
        gtk_stack_add_child(controls_of(self), cp_lens_get_control(page));
    private_of(self)->pages = pages;
    gtk_stack_add_titled(pages, GTK_WIDGET(page), name, title);
    return page;
}

void cp_paged_lens_show_control(CpPagedLens *self)
{
    GtkWidget *control = page_of(self) ? cp_lens_get_control(page_of(self)) : NULL;
    const bool has_control = control && gtk_widget_get_visible(control);
    if (has_control)
        gtk_stack_set_visible_child(controls_of(self), control);
    gtk_widget_set_visible(GTK_WIDGET(controls_of(self)), has_control);
}

static void cp_paged_lens_adjust(CpLens *lens, PlotState *state)
{
    if (page_of(lens))
        cp_lens_adjust(page_of(lens), state);
}

static void cp_paged_lens_draw(CpLens *lens, Plot *plot)
{
    if (page_of(lens) && !cp_lens_is_veiled(lens))
        cp_lens_draw(page_of(lens), plot);
}

static bool cp_paged_lens_pick(CpLens *lens, Target target, const Vector *point)
{
    return page_of(lens) && cp_lens_pick(page_of(lens), target, point);
}

static bool cp_paged_lens_sketch(CpLens *lens, const Constraint *row)
{
    return page_of(lens) && cp_lens_sketch(page_of(lens), row);
}

static bool cp_paged_lens_step(CpLens *lens, int direction)
{
    return page_of(lens) && !cp_lens_is_veiled(lens) && cp_lens_step(page_of(lens), direction);
}

static void cp_paged_lens_keep(CpLens *lens, Lesson *lesson)
{
    GtkStack *pages = private_of(lens)->pages;
    if (!cp_lens_is_active(lens))
        return;
    lesson_put(lesson, "page", gtk_stack_get_visible_child_name(pages));
    cp_lens_keep(CP_LENS(gtk_stack_get_visible_child(pages)), lesson);
}

static void cp_paged_lens_recall(CpLens *lens, Lesson *lesson)
{
    GtkStack *pages = private_of(lens)->pages;
    if (!cp_lens_is_active(lens))
        return;
    stack_recall_page(pages, lesson, "page");
    cp_lens_recall(CP_LENS(gtk_stack_get_visible_child(pages)), lesson);
}

static void cp_paged_lens_class_init(CpPagedLensClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    lens->adjust = cp_paged_lens_adjust;
    lens->draw = cp_paged_lens_draw;
    lens->pick = cp_paged_lens_pick;
    lens->sketch = cp_paged_lens_sketch;
    lens->step = cp_paged_lens_step;
    lens->keep = cp_paged_lens_keep;
    lens->recall = cp_paged_lens_recall;
}

static void cp_paged_lens_init(CpPagedLens *self G_GNUC_UNUSED)
{
}
