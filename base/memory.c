#include "base/memory.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>

static void *granted(void *block)
{
    if (!block)
        abort();
    return block;
}

void *hd_allocate(size_t count, size_t size)
{
    return granted(calloc(count ? count : 1, size));
}

void *hd_reallocate(void *block, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count ? count : 1, size, &bytes))
        abort();
    return granted(realloc(block, bytes));
}

void *hd_duplicate(const void *values, size_t count, size_t size)
{
    void *copy = hd_allocate(count, size);
    return count ? memcpy(copy, values, count * size) : copy;
}

char *hd_string_copy(const char *text)
{
    return text ? granted(strdup(text)) : NULL;
}

char *hd_format_list(const char *format, va_list arguments)
{
    char start[256];
    va_list again;
    va_copy(again, arguments);
    /* The program that calls the library may have set a locale with a decimal comma. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL), before = uselocale(plain);
    const int length = vsnprintf(start, sizeof start, format, arguments);
    const size_t size = (size_t)length + 1;
    char *text = granted(length < 0 ? NULL : malloc(size));
    if (size <= sizeof start)
        memcpy(text, start, size);
    else
        vsnprintf(text, size, format, again);
    va_end(again);
    uselocale(before);
    freelocale(plain);
    return text;
}

char *hd_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = hd_format_list(format, arguments);
    va_end(arguments);
    return text;
}
