<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>{{ address() }}</loc></url>
<url><loc>{{ address("methods.html") }}</loc></url>
{% for card in cards %}
<url><loc>{{ address(card.slug ~ "/") }}</loc></url>
{% endfor %}
</urlset>
