#include "app/cp-application.h"

int main(int argc, char **argv)
{
    g_autoptr(CpApplication) application = cp_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
