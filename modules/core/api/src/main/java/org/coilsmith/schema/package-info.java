/** What the schema and the vetting of plug-ins share. It is not exported. */
@NullMarked
package org.coilsmith.schema;

import org.jspecify.annotations.NullMarked;
