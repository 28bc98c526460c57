"""What the browser runs. The build bundles src/ and styles/ into static/."""
