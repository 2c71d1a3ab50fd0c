#include "app/panel/cp-slider.h"

#include "app/widgets/widgets.h"

struct _CpSlider {
    GtkBox parent_instance;
    GtkLabel *name;
    CpExactScale *scale;
    GtkEditable *entry;
};

G_DEFINE_FINAL_TYPE(CpSlider, cp_slider, GTK_TYPE_BOX)

CpSlider *cp_slider_new(CpAppearance *appearance, GtkSizeGroup *names, CpExactScale **scale)
{
    CpSlider *self = g_object_new(CP_TYPE_SLIDER, NULL);
    cp_exact_scale_attach(self->scale, appearance, self->entry);
    gtk_size_group_add_widget(names, GTK_WIDGET(self->name));
    *scale = self->scale;
    return self;
}

void cp_slider_show(CpSlider *self, const char *name, Colour colour, const Control *control)
{
    g_autofree char *markup =
        g_markup_printf_escaped("<span color='#%06x'>%s</span>", colour_to_hex(colour), name);
    cp_exact_scale_show(self->scale, control);
    if (g_str_equal(gtk_label_get_label(self->name), markup))
        return;
    gtk_label_set_markup(self->name, markup);
    widget_set_spoken_name(GTK_WIDGET(self->scale), name);
    widget_set_spoken_name(GTK_WIDGET(self->entry), name);
}

static void cp_slider_class_init(CpSliderClass *class)
{
    g_type_ensure(CP_TYPE_EXACT_SCALE);
    USE_TEMPLATE(class, "cp-slider");
    BIND_CHILD(class, CpSlider, name);
    BIND_CHILD(class, CpSlider, scale);
    BIND_CHILD(class, CpSlider, entry);
}

static void cp_slider_init(CpSlider *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
