#include "input/sources/source.h"
