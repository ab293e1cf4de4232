/** What Coilsmith's own modules share on top of the API. Only its friends may use it. */
@NullMarked
package org.coilsmith.support;

import org.jspecify.annotations.NullMarked;
