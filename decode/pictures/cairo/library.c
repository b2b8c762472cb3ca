#include "decode/pictures/cairo/library.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

#ifdef __APPLE__
static const char library_name[] = "libpangocairo-1.0.0.dylib";
#else
static const char library_name[] = "libpangocairo-1.0.so.0";
#endif

/* Written once, as the dynamic linker would have at the start. */
static hd_cairo functions;
static bool complete;

static bool find(void *member, void *library, const char *name)
{
    void *address = dlsym(library, name);
    memcpy(member, &address, sizeof address);
    return address;
}

static void load(void)
{
    /* Never closed: GLib cannot be unloaded. Cairo and GLib come with Pango. */
    void *library = dlopen(library_name, RTLD_LAZY | RTLD_LOCAL);
    complete = library;
#define FIND(name) complete = complete && find(&functions.name, library, #name);
    HD_CAIRO_FUNCTIONS(FIND)
#undef FIND
}

const hd_cairo *hd_cairo_open(hd_error *error)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    if (complete)
        return &functions;
    hd_fail(error,
            "this needs Pango 1.44 or later (%s); install libpangocairo-1.0-0, or write an .svg",
            library_name);
    return NULL;
}

#ifdef HD_SANITIZED
/* Fontconfig holds its patterns by offsets, which the leak checker takes for lost memory. */
const char *__lsan_default_suppressions(void) __attribute__((weak, visibility("default")));
const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig\n";
}
#endif
