#include "app/window/idle-inhibitor.h"

#include "config.h"

#include <glib/gi18n.h>
#include <stdbool.h>

#ifdef HAVE_XSS
#include <X11/extensions/scrnsaver.h>
#include <gdk/x11/gdkx.h>
#endif

struct IdleInhibitor {
    GtkApplication *application;
    guint cookie;
};

/* GTK asks the session or the compositor. With a plain window manager there is neither, and the X
 * server blanks the screen by itself. */
static void suspend_x_saver(bool is_suspended G_GNUC_UNUSED)
{
#ifdef HAVE_XSS
    GdkDisplay *display = gdk_display_get_default();
    int events = 0;
    int errors = 0;
    if (GDK_IS_X11_DISPLAY(display) &&
        XScreenSaverQueryExtension(gdk_x11_display_get_xdisplay(display), &events, &errors))
        XScreenSaverSuspend(gdk_x11_display_get_xdisplay(display), is_suspended);
#endif
}

IdleInhibitor *idle_inhibitor_new(GtkWindow *window)
{
    IdleInhibitor *inhibitor = g_new(IdleInhibitor, 1);
    inhibitor->application = g_object_ref(gtk_window_get_application(window));
    inhibitor->cookie = gtk_application_inhibit(inhibitor->application, window,
                                                GTK_APPLICATION_INHIBIT_IDLE, _("Presenting"));
    suspend_x_saver(true);
    return inhibitor;
}

void idle_inhibitor_free(IdleInhibitor *inhibitor)
{
    suspend_x_saver(false);
    if (inhibitor->cookie)
        gtk_application_uninhibit(inhibitor->application, inhibitor->cookie);
    g_object_unref(inhibitor->application);
    g_free(inhibitor);
}
