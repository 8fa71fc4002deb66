<?xml version="1.0" encoding="UTF-8"?>
<!-- EXSLT's date:format-date, as a named template. The pattern is that of Java's SimpleDateFormat. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:date="http://exslt.org/dates-and-times" exclude-result-prefixes="date">
  <xsl:template name="date:format-date">
    <xsl:param name="date-time"/>
    <xsl:param name="pattern"/>
    <xsl:variable name="letter" select="substring($pattern, 1, 1)"/>
    <xsl:variable name="quote">'</xsl:variable>
    <!-- How much of the pattern this step takes: a quoted text, or a run of one letter. -->
    <xsl:variable name="length">
      <xsl:choose>
        <xsl:when test="$letter = $quote">
          <xsl:value-of select="string-length(substring-before(substring($pattern, 2), $quote)) + 2"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="ended" select="concat($pattern, $quote)"/>
          <xsl:value-of select="string-length(substring-before($ended, substring(translate($ended, $letter, ''), 1, 1)))"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="$letter">
      <xsl:choose>
        <xsl:when test="$letter = $quote and $length = 2">'</xsl:when>
        <xsl:when test="$letter = $quote"><xsl:value-of select="substring($pattern, 2, $length - 2)"/></xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="date:field">
            <xsl:with-param name="when" select="normalize-space($date-time)"/>
            <xsl:with-param name="field" select="substring($pattern, 1, $length)"/>
          </xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:call-template name="date:format-date">
        <xsl:with-param name="date-time" select="$date-time"/>
        <xsl:with-param name="pattern" select="substring($pattern, $length + 1)"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- One field, such as MMM, of the date $when. A date with no time is at midnight. -->
  <xsl:template name="date:field">
    <xsl:param name="when"/>
    <xsl:param name="field"/>
    <xsl:variable name="f" select="substring($field, 1, 1)"/>
    <xsl:variable name="time" select="concat(substring-after($when, 'T'), substring('00:00:00', 1, 8 * not(contains($when, 'T'))))"/>
    <xsl:variable name="hour" select="number(substring($time, 1, 2))"/>
    <xsl:variable name="digits" select="translate($field, $f, '0')"/>
    <xsl:choose>
      <xsl:when test="starts-with($field, 'MMMM')"><xsl:value-of select="date:month-name($when)"/></xsl:when>
      <xsl:when test="$field = 'MMM'"><xsl:value-of select="date:month-abbreviation($when)"/></xsl:when>
      <xsl:when test="starts-with($field, 'EEEE')"><xsl:value-of select="date:day-name($when)"/></xsl:when>
      <xsl:when test="$f = 'E'"><xsl:value-of select="date:day-abbreviation($when)"/></xsl:when>
      <xsl:when test="$field = 'yy'"><xsl:value-of select="format-number(date:year($when) mod 100, '00')"/></xsl:when>
      <xsl:when test="$f = 'y'"><xsl:value-of select="format-number(date:year($when), $digits)"/></xsl:when>
      <xsl:when test="$f = 'M'"><xsl:value-of select="format-number(date:month-in-year($when), $digits)"/></xsl:when>
      <xsl:when test="$f = 'w'"><xsl:value-of select="format-number(date:week-in-year($when), $digits)"/></xsl:when>
      <xsl:when test="$f = 'D'"><xsl:value-of select="format-number(date:day-in-year($when), $digits)"/></xsl:when>
      <xsl:when test="$f = 'd'"><xsl:value-of select="format-number(date:day-in-month($when), $digits)"/></xsl:when>
      <xsl:when test="$f = 'H'"><xsl:value-of select="format-number($hour, $digits)"/></xsl:when>
      <xsl:when test="$f = 'k'"><xsl:value-of select="format-number(($hour + 23) mod 24 + 1, $digits)"/></xsl:when>
      <xsl:when test="$f = 'K'"><xsl:value-of select="format-number($hour mod 12, $digits)"/></xsl:when>
      <xsl:when test="$f = 'h'"><xsl:value-of select="format-number(($hour + 11) mod 12 + 1, $digits)"/></xsl:when>
      <xsl:when test="$f = 'm'"><xsl:value-of select="format-number(substring($time, 4, 2), $digits)"/></xsl:when>
      <xsl:when test="$f = 's'"><xsl:value-of select="format-number(substring($time, 7, 2), $digits)"/></xsl:when>
      <xsl:when test="$f = 'a'"><xsl:value-of select="substring('AMPM', 1 + 2 * ($hour > 11), 2)"/></xsl:when>
      <xsl:when test="$f = 'z'">UTC<xsl:value-of select="translate(substring($time, 9), 'Z', '')"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="$field"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
