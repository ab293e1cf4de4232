/** Starting something new: templates, samples, the wizards and mesh import. */
@NullMarked
package org.coilsmith.ide.project.create;

import org.jspecify.annotations.NullMarked;
