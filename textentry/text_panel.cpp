#include "textentry/text_settings.h"
