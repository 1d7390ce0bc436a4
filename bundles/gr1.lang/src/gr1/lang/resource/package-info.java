/** Puts the language's passes behind Xtext's parser, resource, scopes and validator. */
@NullMarked
package gr1.lang.resource;

import org.jspecify.annotations.NullMarked;
